# One building under two editions.
title: {en: Edition audit, fa: گزارش مقایسه ویرایش‌ها}
earthquake_level_needed:
  en: >-
    the forces hold unfactored earthquake cases, and each edition's combinations depend on their level. Add
    --earthquake-level strength (as in Standard 2800, 4th edition) or --earthquake-level working (as in its 3rd edition),
    or write earthquake_level in the project file
  fa: >-
    نیروها شامل حالت‌های بار زلزله بدون ضریب‌اند و ترکیب‌های هر ویرایش به سطح این بارها بستگی دارد. یکی از این دو گزینه
    را اضافه کنید: سطح مقاومت (--earthquake-level strength)، مانند ویرایش چهارم استاندارد ۲۸۰۰، یا سطح تنش مجاز
    (--earthquake-level working)، مانند ویرایش سوم. می‌توانید سطح بارهای زلزله (earthquake_level) را در فایل پروژه هم
    بنویسید
earthquake_level_question:
  en: "Are the earthquake cases at (1) strength level, as in Standard 2800's 4th edition, or (2) working-stress level, as in its 3rd? [1/2]"
  fa: "حالت‌های بار زلزله در (1) سطح مقاومت‌اند، مانند ویرایش چهارم استاندارد ۲۸۰۰، یا (2) سطح تنش مجاز، مانند ویرایش سوم؟ [1/2]"
forces: {en: Forces, fa: نیروها}
forces_own:
  en: Each edition is checked under its own load combinations, built from the same unfactored cases.
  fa: هر ویرایش با ترکیب‌های بارگذاری خودش کنترل شده که از حالت‌های بار بدون ضریب یکسان ساخته شده‌اند.
forces_same:
  en: >-
    Strength is compared on the same forces under both editions. Forces factored for one edition are wrong for another:
    export the unfactored load cases to give each its own combinations.
  fa: >-
    مقاومت در هر دو ویرایش با نیروهای یکسان مقایسه شده است. نیروهای ضریب‌دار یک ویرایش برای ویرایش دیگر درست نیست؛ برای
    آن‌که هر ویرایش ترکیب‌های خودش را داشته باشد، حالت‌های بار بدون ضریب را خروجی بگیرید.
forces_mixed:
  en: >-
    Only in part does each edition have its own load combinations. Where unfactored cases or an edition's combinations
    are lacking, strength is compared on the same forces, as given; see the assumptions.
  fa: >-
    تنها در بخشی از سازه هر ویرایش با ترکیب‌های خودش کنترل شده است. هر جا حالت‌های بار بدون ضریب یا ترکیب‌های یک ویرایش
    در دست نبوده، مقاومت با همان نیروهای داده‌شده مقایسه شده است؛ فرض‌ها را ببینید.
forces_shared:
  en: Both editions judge the model's earthquake as it stands. The members' forces are the model's, and are not scaled to either.
  fa: هر دو ویرایش بار زلزله مدل را بدون تغییر کنترل می‌کنند. نیروهای اعضا همان نیروهای مدل است و با هیچ ویرایشی مقیاس نشده است.
forces_none:
  en: No forces were given, so the checks that need them are unchecked under both editions.
  fa: نیرویی داده نشده است؛ پس کنترل‌های وابسته به نیرو در هر دو ویرایش کنترل‌نشده مانده‌اند.
level_strength: {en: The earthquake cases are at strength level., fa: حالت‌های بار زلزله در سطح مقاومت‌اند.}
level_working: {en: The earthquake cases are at working-stress level., fa: حالت‌های بار زلزله در سطح تنش مجازند.}
headline:
  en: "Checks that fail now and did not before: {count}"
  fa: "مغایرت‌های جدید در ویرایش مقصد: {count} کنترل"
of_them:
  en: "Of these, {passed} passed before, {added} were not made before, and {undecided} were undecided."
  fa: "از این تعداد، در ویرایش مبدأ {passed} کنترل قابل قبول بود، {added} کنترل انجام نمی‌شد و {undecided} کنترل به نتیجه نرسیده بود."
now_passing: {en: "Checks that failed before and pass now: {count}.", fa: "{count} کنترل که در ویرایش مبدأ غیرقابل قبول بود، در ویرایش مقصد قابل قبول است."}
unchecked:
  en: "Checks undecided under {code}: {count}. A verdict may flip among them unseen."
  fa: "{count} کنترل در {code} به نتیجه نرسیده است و ممکن است نتیجه برخی از آن‌ها نیز تغییر کرده باشد."
under: {en: "{code}: {words}", fa: "{code}: {words}"}
verdict: {en: Verdict, fa: نتیجه}
ratio_before: {en: Ratio before, fa: نسبت در مبدأ}
ratio_after: {en: Ratio after, fa: نسبت در مقصد}
failing_members: {en: Failing members, fa: اعضای غیرقابل قبول}
at_a_glance: {en: What changes for this building, fa: آنچه برای این ساختمان تغییر می‌کند}
newly-fails: {en: Newly fails, fa: غیرقابل قبول می‌شود}
newly-passes: {en: Newly passes, fa: قابل قبول می‌شود}
added: {en: Checks added, fa: کنترل تنها در ویرایش مقصد}
dropped: {en: Checks no longer made, fa: کنترل تنها در ویرایش مبدأ}
undecided: {en: Decided under only one, fa: دارای نتیجه فقط در یک ویرایش}
shifted: {en: "Same verdict, another ratio or limit", fa: نتیجه یکسان با نسبت یا حد متفاوت}
fails_alone: {en: Added and fails, fa: مغایرت با ضابطه جدید}
fails_undecided: {en: "Was undecided, and fails", fa: مغایرت در موردی که قبلاً کنترل‌نشده بود}
lead_newly-fails: {en: "These pass under {old} and fail under {new}.", fa: "این موارد در {old} قابل قبول و در {new} غیرقابل قبول‌اند."}
lead_newly-passes: {en: "These fail under {old} and pass under {new}.", fa: "این موارد در {old} غیرقابل قبول و در {new} قابل قبول‌اند."}
lead_added:
  en: "These are checked under {new} alone. That does not by itself mean that {old} lacked the requirement: each says what is known."
  fa: "این موارد تنها در {new} کنترل شده‌اند. این به‌تنهایی به معنای نبودن الزام در {old} نیست؛ اطلاعات موجود در کنار هر مورد آمده است."
lead_dropped:
  en: "These are checked under {old} alone. That does not by itself mean that {new} dropped the requirement: each says what is known."
  fa: "این موارد تنها در {old} کنترل شده‌اند. این به‌تنهایی به معنای حذف الزام در {new} نیست؛ اطلاعات موجود در کنار هر مورد آمده است."
lead_undecided:
  en: One edition needs data that the other does not, or its clause has two readings.
  fa: یکی از دو ویرایش به اطلاعاتی نیاز دارد که در دیگری لازم نیست، یا بند آن دو تفسیر دارد.
lead_shifted:
  en: The largest shifts come first. Each row shows the member whose ratio moves most.
  fa: بزرگ‌ترین تغییرات در ابتدا آمده است. هر ردیف عضوی را نشان می‌دهد که نسبت آن بیش از همه تغییر کرده است.
units: {en: "In the formulas, a number without a unit is in N, mm or MPa.", fa: در رابطه‌ها، عددهای بدون واحد بر حسب نیوتن، میلی‌متر و مگاپاسکال‌اند.}
cut: {en: "For brevity, some steps of the calculations are left out.", fa: برای اختصار، برخی گام‌های محاسبه نیامده است.}
why: {en: Why, fa: علت}
example: {en: Member, fa: عضو}
also: {en: "Also bears on it:", fa: "عامل مؤثر دیگر:"}
rule_differs: {en: The rule itself differs, fa: خود ضابطه متفاوت است}
computed_difference: {en: "Computed from the two packs:", fa: "از مقایسه دو بسته ضوابط:"}
loads: {en: Each edition loads the member with its own combinations., fa: هر ویرایش عضو را با ترکیب‌های بارگذاری خودش کنترل می‌کند.}
neighbours:
  en: The rule reads alike in both; what differs is the strength or the forces that it takes from the members around it.
  fa: ضابطه در هر دو یکسان است؛ تفاوت در مقاومت یا نیروهایی است که از اعضای مجاور می‌گیرد.
more_rows:
  en: "Further rules: {count}. The JSON has them all, and so has the report made with --full."
  fa: "{count} ضابطه دیگر در خروجی JSON و در گزارش کامل آمده است."
more_headlines: {en: "Further rules: {count}, on the pages that follow.", fa: "{count} ضابطه دیگر در صفحه‌های بعد آمده است."}
uncomputed: {en: Changes left to the reviewer, fa: تغییراتی که بررسی آن‌ها با مهندس کنترل‌کننده است}
uncomputed_lead:
  en: Bazbin does not compute these changes, and the audit says nothing of their effect on this building.
  fa: نرم‌افزار این تغییرات را محاسبه نمی‌کند و این گزارش درباره اثر آن‌ها بر این ساختمان چیزی نمی‌گوید.
see_check:
  en: What fails under both editions, and the provisions left to the reviewer, are in each edition's own check report.
  fa: مغایرت‌های مشترک دو ویرایش و ضوابط واگذارشده به مهندس کنترل‌کننده، در گزارش کنترل هر ویرایش آمده است.
