# The workbook of hinges for ETABS or SAP2000.
title: {en: "Plastic hinges: {table}", fa: "مفصل‌های پلاستیک: {table}"}
sheet_notes: {en: Read first, fa: راهنما}
sheet_table: {en: Table hinges, fa: مفصل‌های جدول}
sheet_model: {en: Shear-flexure hinges, fa: مفصل‌های برشی-خمشی}
sheet_assigned: {en: Assignments, fa: اختصاص به اعضا}
sheet_lacking: {en: Not assessed, fa: ارزیابی‌نشده}
name: {en: Hinge, fa: نام مفصل}
kind: {en: Kind, fa: نوع عضو}
component: {en: Moment, fa: مؤلفه لنگر}
sign: {en: Sign, fa: علامت}
control: {en: Hinge type, fa: نوع مفصل}
moment: {en: Moment SF (kN·m), fa: ضریب مقیاس لنگر kN·m}
cases: {en: Cases of the table (evidence), fa: حالت‌های جدول و اعتبار}
member: {en: Member, fa: عضو}
story: {en: Storey, fa: طبقه}
label: {en: Label, fa: برچسب}
end: {en: End, fa: انتها}
distance: {en: From the face (mm), fa: فاصله از بر mm}
relative: {en: Relative to clear length, fa: فاصله نسبی در طول آزاد}
deformation: {en: deformation-controlled, fa: تغییرشکل‌کنترل}
force: {en: force-controlled, fa: نیروکنترل}
not_covered: {en: outside the table, fa: بیرون از دامنه جدول}
none: {en: no bending strength, fa: بدون مقاومت خمشی}

help_enter:
  en: Define one moment-rotation hinge for each name, from one of the two sheets of hinges. Do not use the program's yield moment or rotation; enter Moment SF, and a Rotation SF of 1. A beam has a row for each sign; a column is symmetric.
  fa: برای هر نام، از یکی از دو برگه مفصل‌ها، یک مفصل لنگر-دوران تعریف کنید. لنگر و دوران تسلیم خودکار ETABS را به کار نبرید؛ ضریب مقیاس لنگر را وارد کنید و ضریب مقیاس دوران را ۱ بگذارید. تیر برای هر علامت یک ردیف دارد و ستون متقارن است.
help_points:
  en: Rotations are plastic, in radians. In the table's hinges C and D lie at a, and E at b; D and E carry c, or nothing if the table gives no c. C has the fibre model's moment. If the analysis stalls at the drop, move D a little to the right.
  fa: دوران‌ها پلاستیک و به رادیان است. در مفصل‌های جدول، نقطه‌های C و D در دوران a و نقطه E در دوران b است و مقاومت پسماند c است (صفر، اگر جدول آن را نداده باشد). لنگر نقطه C از مدل فایبری است. اگر تحلیل در افت مقاومت همگرا نشد، دوران نقطه D را اندکی بیشتر کنید.
help_alpha:
  en: Moment SF is the yield moment at the face times α = 1 − Lp/(2L), since the hinge sits half a hinge length from the face.
  fa: ضریب مقیاس لنگر، لنگر تسلیم در بر تکیه‌گاه ضرب در α است، زیرا مفصل در نصف طول مفصل پلاستیک از بر قرار دارد.
help_position:
  en: Relative distances run from end I over the clear length, so the model needs its end offsets.
  fa: فاصله‌های نسبی از ابتدای عضو و در طول آزاد سنجیده می‌شود؛ پس نواحی صلب انتهایی اعضا باید در مدل تعریف شده باشد.
help_force:
  en: A force-controlled hinge is governed by shear and has no plastic rotation. Its Moment SF is where the hinge model yields or fails; check its shear separately. A hinge outside the table has no points in the table's sheet.
  fa: مفصل نیروکنترل با برش کنترل می‌شود و دوران پلاستیک ندارد؛ ضریب مقیاس لنگر آن لنگر تسلیم یا شکست در مدل مفصل است و برش آن باید جداگانه کنترل شود. برای مفصل بیرون از دامنه جدول، در برگه جدول نقطه‌ای داده نشده است.
help_axial:
  en: A column's M3 and M2 hinges are uncoupled, and hold at the axial load shown. They are not P-M-M hinges.
  fa: مفصل‌های ستون در دو راستا مستقل از هم‌اند و تنها در بار محوری درج‌شده معتبرند؛ اندرکنش نیروی محوری و خمش دومحوره را ندارند.
help_model:
  en: In the shear-flexure hinges C is the peak and D the failure, in flexure or in shear, after which nothing is carried.
  fa: در مفصل‌های برشی-خمشی، نقطه C بیشینه لنگر و نقطه D شکست خمشی یا برشی است و پس از آن مقاومتی باقی نمی‌ماند.
help_accepted:
  en: IO, LS and CP are the table's, after the caps for shear; in the shear-flexure hinges they also stop at failure. A blank means that the table gives none.
  fa: حدود پذیرش همان حدود جدول پس از اعمال سقف‌های برشی است و در مفصل‌های برشی-خمشی از دوران شکست هم بیشتر نیست. خانه خالی یعنی جدول حدی ندارد.
