title: {en: "Publication 360, first edition, as printed", fa: "نشریه ۳۶۰، ویرایش اول، مطابق متن چاپی"}
sources:
  en: >-
    The publication was not read. Moghaddam, Fallah Tafti and Samadi show that it copied FEMA 356's column table with
    the shear-stress bounds 3 and 6 left in psi. No column reaches them in MPa, so this table overstates the rotations
    of columns with high shear. The values are FEMA 356's, from memory.
  fa: >-
    متن نشریه خوانده نشده است. مقدم، فلاح تفتی و صمدی نشان داده‌اند که جدول ستون‌ها از FEMA 356 برداشته شده و مرزهای تنش
    برشی ۳ و ۶ تبدیل واحد نشده است. هیچ ستونی در واحد مگاپاسکال به این مرزها نمی‌رسد؛ بنابراین این جدول دوران ستون‌های
    با برش زیاد را دست‌بالا می‌دهد. مقادیر همان مقادیر آن مرجع و از حافظه است.
not_covered: {en: "Beams, and the revision of 1392.", fa: تیرها و تجدیدنظر سال ۱۳۹۲.}
like: {table: fema356, kind: column, clause: Column table}
terms:
  - {name: v, formula: shear_stress_ratio, clause: Column table, evidence: secondary}
