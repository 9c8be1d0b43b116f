built:
  en: >-
    The forces are this code's own combinations ({clauses}) of the unfactored cases, with no reduction of live load:
    {combinations}.
  fa: >-
    نیروها از ترکیب حالت‌های بار بدون ضریب، طبق همین آیین‌نامه ({clauses}) و بدون کاهش بار زنده، به دست آمده‌اند:
    {combinations}.
recalled:
  en: >-
    These load combinations are recalled, not read in the code: {combinations}.
  fa: >-
    این ترکیب‌های بارگذاری از حافظه نقل شده‌اند و در متن آیین‌نامه خوانده نشده‌اند: {combinations}.
earthquakes:
  en: >-
    Each earthquake case acts alone, with both signs, together with any vertical earthquake upward and downward. No
    redundancy factor and no 30 % of the other direction is added to what the case holds.
  fa: >-
    هر حالت بار زلزله به‌تنهایی، با هر دو علامت و همراه با زلزله قائم (در صورت وجود) رو به بالا و پایین اثر داده شده
    است. ضریب نامعینی و ۳۰ درصد زلزله راستای دیگر به آن افزوده نشده است.
patterned:
  en: >-
    Combinations marked {mark} bound the sagging moment under live load on alternate spans. The live moment is the larger
    of that with its end moments halved, and {share} of that of a simple span. A beam must carry it to pass, and does not
    fail for it. Hogging moments are those with every span loaded.
  fa: >-
    ترکیب‌های دارای نشان {mark} کران بالای لنگر مثبت را زیر بار زنده بر دهانه‌های یک‌درمیان می‌دهند. لنگر بار زنده بزرگ‌ترین
    این دو مقدار است: لنگر دهانه با نصف لنگرهای انتهایی، و {share} برابر لنگر دهانه ساده. تیر تنها با تحمل این لنگر قابل قبول
    است، ولی به سبب آن غیرقابل قبول اعلام نمی‌شود. لنگرهای منفی با بار زنده بر همه دهانه‌ها محاسبه شده‌اند.
light_live:
  en: "Beside other loads, these live cases take {share} of their factor, since light_live names them: {names}."
  fa: "این حالت‌های بار زنده، چون مشمول کاهش ضریب (light_live) اعلام شده‌اند، در کنار بارهای دیگر با {share} برابر ضریب خود اثر داده شده‌اند: {names}."
strength_level:
  en: >-
    The earthquake cases are taken to be at strength level. If they are at working-stress level, as before the 4th
    edition of Standard 2800, set earthquake_level to working.
  fa: >-
    حالت‌های بار زلزله در سطح مقاومت فرض شده‌اند. اگر مانند پیش از ویرایش چهارم استاندارد ۲۸۰۰ در سطح تنش مجازند، سطح
    بارهای زلزله را تنش مجاز (earthquake_level: working) اعلام کنید.
converted:
  en: >-
    This code takes the earthquake at another level than the cases have. They are converted, with the working-stress
    load as 0.7 of the strength-level one.
  fa: >-
    سطح نیروی زلزله در این آیین‌نامه با حالت‌های بار یکی نیست. نیروها با این فرض تبدیل شده‌اند که زلزله سطح تنش مجاز
    ۰٫۷ زلزله سطح مقاومت است.
cases_of_type:
  en: >-
    Load cases taken as {type}: {names}.
  fa: >-
    حالت‌های باری که از نوع {type} گرفته شده‌اند: {names}.
cases_left_out:
  en: >-
    Load cases of the type {type} enter no strength combination: {names}.
  fa: >-
    حالت‌های بار از نوع {type} در ترکیب‌های مقاومت وارد نشده‌اند: {names}.
typed_by_name:
  en: >-
    The types of these load cases are taken from their names; "load_cases" in a project file can state them: {names}.
  fa: >-
    نوع این حالت‌های بار از نامشان برداشت شده است؛ می‌توان آن را در بخش حالت‌های بار (load_cases) در فایل پروژه تعیین
    کرد: {names}.
cases_unused:
  en: >-
    Load cases of no known type are left out, as the model's design combinations leave them out too: {names}.
  fa: >-
    این حالت‌های بار نوع معلومی ندارند و کنار گذاشته شده‌اند، چنان‌که در ترکیب‌های طراحی مدل هم نیامده‌اند: {names}.
cases_unknown:
  en: >-
    Load cases that are in no combination, because their type is unknown or they are gravity cases with several steps.
    State their types under "load_cases" in a project file, or export combinations: {names}.
  fa: >-
    این حالت‌های بار در هیچ ترکیبی وارد نشده‌اند، چون نوعشان معلوم نیست یا بار ثقلی چندگامی‌اند. نوع آن‌ها را در بخش
    حالت‌های بار (load_cases) در فایل پروژه بنویسید یا ترکیب‌ها را خروجی بگیرید: {names}.
cases_missing:
  en: >-
    Load cases that the force tables lack, and so the combinations too: {names}.
  fa: >-
    حالت‌های باری که در جدول نیروها، و در نتیجه در ترکیب‌ها، نیستند: {names}.
loads_in_doubt:
  en: >-
    The combinations of these members are built from gravity cases that may hold a load twice, or lack one.
  fa: >-
    ترکیب‌های این اعضا از حالت‌های بار ثقلی‌ای ساخته شده که ممکن است باری در آن‌ها دو بار منظور شده یا جا افتاده باشد.
cases_cut:
  en: >-
    Some members lack rows of a load case that others have. Their forces under its combinations are unknown.
  fa: >-
    برای برخی اعضا، نتایج حالت باری که اعضای دیگر دارند در جدول نیست. نیروی این اعضا در ترکیب‌های شامل آن حالت نامعلوم
    است.
no_earthquake:
  en: >-
    No load case is an earthquake, so strength is checked without one.
  fa: >-
    در میان حالت‌های بار، زلزله وجود ندارد و مقاومت بدون زلزله کنترل شده است.
no_dead_load:
  en: >-
    The tables hold unfactored cases, but none is known to be dead load, so no combination was built. Export it, or
    state the types under "load_cases" in a project file.
  fa: >-
    جدول‌ها حالت‌های بار بدون ضریب دارند، اما بار مرده در میان آن‌ها شناخته نشد و ترکیبی ساخته نشد. آن را خروجی بگیرید
    یا نوع بارها را در بخش حالت‌های بار (load_cases) در فایل پروژه بنویسید.
none_in_pack:
  en: >-
    The tables hold unfactored cases, but the pack {code} has no load combinations. Export factored combinations.
  fa: >-
    جدول‌ها حالت‌های بار بدون ضریب دارند، اما بسته {code} ترکیب بارگذاری ندارد. ترکیب‌های ضریب‌دار را خروجی بگیرید.
gravity_shear:
  en: >-
    The gravity shear of capacity design is derived from the forces: the span's reaction, as if simply supported,
    under the seismic combinations.
  fa: >-
    برش ثقلی در طراحی ظرفیتی از نیروها به دست آمده است: عکس‌العمل دهانه با تکیه‌گاه‌های ساده، تحت ترکیب‌های لرزه‌ای.
gravity_shear_bound:
  en: >-
    The gravity shear of capacity design is an upper bound: the span's largest reaction, as if simply supported, under
    any combination that may be seismic.
  fa: >-
    برش ثقلی در طراحی ظرفیتی کران بالاست: بیشترین عکس‌العمل دهانه با تکیه‌گاه‌های ساده، تحت هر ترکیبی که ممکن است
    لرزه‌ای باشد.
