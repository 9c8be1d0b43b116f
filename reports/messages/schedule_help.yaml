# The rows of the schedule's Help sheet, in order.
spans:
  sample: B-2 → B-3
  en: With a model, each row of Beams is a span, in the order of its beam line. The key plan shows its start and its end. Storeys that are alike share a row.
  fa: با مدل، هر ردیف برگه تیرها یک دهانه است، به ترتیب محور. ابتدا و انتهای دهانه در پلان راهنما آمده است. طبقات مشابه یک ردیف دارند.
ditto:
  sample: ↑
  en: As in the span before. Continuous bars and stirrups are typed once for a line, and the bars over a support once. Type over it where a span differs.
  fa: یعنی مانند دهانه قبل. میلگرد سراسری و خاموت را یک بار برای هر محور، و تقویتی روی تکیه‌گاه را یک بار بنویسید. هر جا دهانه‌ای فرق دارد، روی آن بنویسید.
length:
  sample: 2T20 L=250
  en: Added bars and their whole length. They are centred on an inner support or on the span. At an outer support the length includes the anchorage and the hook.
  fa: میلگرد تقویتی و طول کل آن. روی تکیه‌گاه میانی یا در وسط دهانه متقارن است. در تکیه‌گاه کناری، طول مهار و قلاب جزو این طول است.
reach:
  sample: 2T20 R=120cm
  en: Added bars by their reach from the face of the support into this span, where they are not centred on it.
  fa: میلگرد تقویتی با طول آن از بر تکیه‌گاه به سوی همین دهانه؛ برای میلگردی که نسبت به تکیه‌گاه متقارن نیست.
notes:
  sample: 60d
  en: Laps, hooks and the unit of spacings are stated once, on the Project sheet. The columns for exceptions are folded away at the end of each sheet.
  fa: وصله، قلاب و واحد فاصله‌ها را یک بار در برگه پروژه بنویسید. ستون‌های موارد استثنا در انتهای هر برگه جمع شده‌اند و با علامت بالای برگه باز می‌شوند.
types:
  sample: B40X60
  en: Other members go by type. A row is for the members that match all that it gives under Section, Labels, Storeys and Ids; * means all.
  fa: اعضای دیگر تیپ به تیپ می‌آیند. هر ردیف برای اعضایی است که با مقطع، برچسب‌ها، طبقات و شناسه‌های آن مطابقت دارند؛ ستاره یعنی همه.
lists:
  sample: B1-B5, B9
  en: Labels, storeys and ids take lists and ranges. With no model, each id makes a member.
  fa: برچسب‌ها، طبقات و شناسه‌ها فهرست و بازه می‌پذیرند. بدون مدل، هر شناسه یک عضو می‌سازد.
narrower:
  sample: Story1-Story3
  en: For an exception, add a narrower row and fill only what differs. A row that gives continuous bars gives that face's additional bars too.
  fa: برای استثناها ردیف جداگانه‌ای اضافه کنید و تنها تفاوت‌ها را بنویسید. در ردیفی که میلگرد سراسری دارد، تقویتی‌های همان وجه را هم بنویسید.
hints:
  sample: ≈ 5400
  en: Worked out from the model, or a default. It is not read back; type over it to state another value.
  fa: از مدل به دست آمده یا پیش‌فرض است و دوباره خوانده نمی‌شود. برای دادن مقداری دیگر، روی آن بنویسید.
bars: {sample: 3T20+2T18, en: Bars in one layer. Φ and ø will do for T., fa: میلگردهای یک لایه. نماد Φ نیز پذیرفته است.}
layers: {sample: 4T20 | 2T20, en: "Two layers, the outer first.", fa: دو لایه؛ نخست لایه بیرونی.}
none:
  sample: "0"
  en: None. An empty cell means unknown, and leaves its rules unchecked; only for additional bars does it mean none.
  fa: یعنی ندارد. خانه خالی یعنی نامعلوم، و ضوابط آن کنترل‌نشده می‌ماند؛ تنها در میلگرد تقویتی، خالی یعنی ندارد.
ties: {sample: 4T10@100, en: "Four legs of 10 mm at 100 mm. With no number of legs, one closed hoop.", fa: چهار ساق به قطر ۱۰ و فاصله ۱۰۰ میلی‌متر. بدون تعداد ساق، یک دورگیر بسته.}
legs: {sample: 4x3T10@100, en: "Four legs across b, and three across h.", fa: چهار ساق در عرض مقطع و سه ساق در عمق آن.}
units: {sample: 40 cm, en: "A number is in its header's unit, unless the cell names another.", fa: هر عدد به واحد عنوان ستون است، مگر آنکه واحد دیگری در خانه بنویسید.}
forces:
  sample: U1
  en: The Forces sheet is for factored forces that no ETABS table gives. In a row that is given, an empty force is zero.
  fa: برگه نیروها برای نیروهای ضریب‌داری است که در جدول‌های ETABS نیامده‌اند. در ردیفی که پر شده، نیروی خالی صفر است.
own: {sample: "# Weight", en: "A column or sheet whose name starts with # is yours, and is not read.", fa: ستون یا برگه‌ای که نامش با این نشانه آغاز شود برای خود شماست و خوانده نمی‌شود.}
check: {sample: bazbin check, en: "Save, and give this file together with the model and the tables of forces.", fa: فایل را ذخیره کنید و آن را همراه مدل و جدول‌های نیرو به این فرمان بدهید.}
