format: 1
id: nzs3101-2006
title:
  en: NZS 3101:2006 with Amendment 3, Concrete Structures Standard
  fa: استاندارد سازه‌های بتنی نیوزیلند، NZS 3101، ویرایش ۲۰۰۶ با اصلاحیه ۳
short_title: {en: "NZS 3101:2006", fa: "NZS 3101:2006"}
sources:
  en: >-
    The text of this standard was not read. The stress block, φ, overstrength and the basic limits come from public
    programs that cite it, some written before Amendment 3. Many values of ductile detailing agree with an Argentine
    code drawn from the 1995 edition, which cannot show the clause numbers of 2006 or what changed since; so nearly all
    ductile detailing is marked as recalled: compare it with print before citing it. Load combinations are those of
    AS/NZS 1170.0, as public pages quote them. No engineer has checked the rules against print.
  fa: >-
    متن این استاندارد خوانده نشده است. بلوک تنش، ضریب‌های کاهش مقاومت، اضافه مقاومت و حدود پایه از برنامه‌های عمومی
    گرفته شده‌اند که به آن ارجاع داده‌اند و برخی پیش از اصلاحیه ۳ نوشته شده‌اند. بسیاری از مقادیر ضوابط شکل‌پذیری با
    آیین‌نامه‌ای آرژانتینی که از ویرایش ۱۹۹۵ گرفته شده است می‌خوانند، ولی آن آیین‌نامه شماره بندهای ویرایش ۲۰۰۶ و
    تغییرات بعدی را نشان نمی‌دهد؛ از این رو تقریباً همه ضوابط شکل‌پذیری نشان «از حافظه» دارند و پیش از استناد باید با
    نسخه چاپی تطبیق داده شوند. ترکیب‌های بارگذاری از استاندارد بارگذاری استرالیا و نیوزیلند و به نقل از صفحه‌های
    عمومی‌اند. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: nominally ductile, fa: شکل‌پذیر اسمی}
  intermediate: {en: limited ductile, fa: شکل‌پذیر محدود}
  high: {en: ductile, fa: شکل‌پذیر}
partial:
  en: >-
    It covers the strength and the main detailing of beams, columns, joints, walls, slabs and footings. Ductile columns
    stay incomplete, since their capacity-design moments are not computed. It does not check tie beams, or coupling
    beams that are ductile or have diagonals. Torsion, cover, laps, anchorage and deflection are screened: only what is
    plainly enough passes.
  fa: >-
    مقاومت و جزئیات اصلی تیر، ستون، اتصال، دیوار، دال و پی کنترل می‌شود. کنترل ستون‌های شکل‌پذیر ناقص می‌ماند، زیرا لنگر
    طراحی ظرفیتی آن‌ها محاسبه نمی‌شود. کلاف‌ها و تیرهای همبند شکل‌پذیر یا قطری کنترل نمی‌شوند. پیچش، پوشش، وصله، مهار و
    خیز به‌طور تقریبی کنترل می‌شود و فقط مواردی پذیرفته می‌شود که کفایت آن‌ها قطعی است.
references:
  inpres:
    en: >-
      INPRES-CIRSOC 103 part II (2005), Argentina's seismic code, drawn from NZS 3101:1995. It gives the value, not the
      clause number
    fa: >-
      آیین‌نامه لرزه‌ای INPRES-CIRSOC 103 آرژانتین، بخش دوم (۲۰۰۵)، برگرفته از NZS 3101:1995. مقدار را نشان می‌دهد، نه
      شماره بند را
  beam-designer:
    en: >-
      RC Beam Designer, a public program for NZS 3101, and its manual. It gives few clause numbers
    fa: >-
      برنامه عمومی RC Beam Designer برای NZS 3101 و راهنمای آن، که شماره بندها را کمتر آورده است
  eqdes:
    en: >-
      eqdes, a public library for seismic design that cites NZS 3101 by clause
    fa: >-
      کتابخانه عمومی طراحی لرزه‌ای eqdes، که به بندهای NZS 3101 ارجاع می‌دهد
