description:
  en: >-
    ETABS tables
  fa: >-
    جدول‌های ETABS
too_many_rows:
  en: >-
    There are more than {most} rows of forces, counting each corner of an envelope and each combination built. Export
    fewer combinations, stations or storeys.
  fa: >-
    شمار ردیف‌های نیرو، با احتساب حالت‌های حدی پوش‌ها و ترکیب‌های ساخته‌شده، از {most} بیشتر است. ترکیب‌ها، ایستگاه‌ها
    یا طبقه‌های کمتری را خروجی بگیرید.
needs_columns:
  en: >-
    The table "{table}" needs a header row with the columns {columns}, and its values.
  fa: >-
    جدول «{table}» باید ردیف عنوانی با ستون‌های {columns} و مقادیر خود را داشته باشد.
blank_cell:
  en: >-
    This row has no {column}. Fill it in, or delete the row.
  fa: >-
    خانه {column} در این ردیف خالی است. آن را پر کنید یا ردیف را حذف کنید.
odd_place:
  en: >-
    "{value}" is not a location. ETABS writes Top, Bottom, Left, Right, End-I, Middle or End-J.
  fa: >-
    «{value}» محل معتبری نیست. ETABS یکی از Top، Bottom، Left، Right، End-I، Middle یا End-J را می‌نویسد.
implausible:
  en: >-
    {column} comes to {size} {unit}, which cannot be right. Check the column's unit.
  fa: >-
    مقدار {column} برابر {size} {unit} می‌شود که نمی‌تواند درست باشد. واحد ستون را بررسی کنید.
no_units:
  en: >-
    The column {column} has no unit. Keep the row of units under the header, give the ETABS model (.e2k) in the same
    run, or add a project file whose "units" name the length, force, moment and stress.
  fa: >-
    ستون {column} واحد ندارد. ردیف واحدها را زیر ردیف عنوان نگه دارید، یا مدل ETABS (e2k) را هم بدهید، یا فایل پروژه‌ای
    بیفزایید که در بخش واحدهای (units) آن، واحد طول (length)، نیرو (force)، لنگر (moment) و تنش (stress) آمده باشد.
no_members:
  en: >-
    These tables name no concrete member. Give the model (.e2k) too, or export the frame assignments, the element
    forces or the design tables.
  fa: >-
    در این جدول‌ها هیچ عضو بتنی نیامده است. مدل (e2k) را هم بدهید، یا جدول تخصیص مقاطع، نیروهای اعضا یا نتایج طراحی را
    خروجی بگیرید.
nothing_read:
  en: >-
    {file} holds no rows of any ETABS table that Bazbin reads.
  fa: >-
    در {file} هیچ ردیفی از جدول‌هایی که نرم‌افزار می‌خواند نیست.
other_tables:
  en: >-
    Tables that were not used, and hold no verdict on a concrete member: {names}.
  fa: >-
    جدول‌هایی که به کار نرفته‌اند و نتیجه طراحی اعضای بتنی را ندارند: {names}.
model_units:
  en: >-
    {file} has columns with no unit. They are taken in the model's units, which is right only if the tables were
    exported in them.
  fa: >-
    ستون‌هایی از {file} واحد ندارند و با واحدهای مدل خوانده شده‌اند؛ این تنها وقتی درست است که جدول‌ها با همان واحدها
    خروجی گرفته شده باشند.
project_units:
  en: >-
    {file} has columns with no unit. They are taken in the units that the project file states.
  fa: >-
    ستون‌هایی از {file} واحد ندارند و با واحدهای اعلام‌شده در فایل پروژه خوانده شده‌اند.
no_match:
  en: >-
    Rows of the tables that match no member of the model.
  fa: >-
    ردیف‌هایی از جدول‌ها که با هیچ عضوی از مدل مطابقت ندارند.
model_left_out:
  en: >-
    Rows of the tables for members that were left out of the model's check.
  fa: >-
    ردیف‌های مربوط به اعضایی که از بررسی مدل کنار گذاشته شده‌اند.
other_section:
  en: >-
    The tables give these members another section than the other files do, so they may come from another revision.
  fa: >-
    مقطع این اعضا در جدول‌ها با فایل‌های دیگر یکی نیست؛ شاید جدول‌ها از نسخه دیگری از مدل باشند.
longer:
  en: >-
    Stations run past the ends of these members, so the tables may come from another revision or be in another unit.
  fa: >-
    ایستگاه‌ها از انتهای این اعضا فراتر می‌روند؛ شاید جدول‌ها از نسخه دیگری از مدل یا با واحد دیگری باشند.
ends_missing:
  en: >-
    The stations of these members do not reach both ends, so their largest forces may be missing.
  fa: >-
    ایستگاه‌های این اعضا به هر دو انتها نمی‌رسند و شاید بیشترین نیروهای آن‌ها در جدول نباشد.
null_lines:
  en: >-
    Lines with no section.
  fa: >-
    خط‌های بدون مقطع.
not_concrete:
  en: >-
    Frames of steel or another material.
  fa: >-
    اعضای فولادی یا از مصالح دیگر.
odd_frames:
  en: >-
    Braces, turned or round beams, and sections that are neither rectangles nor circles.
  fa: >-
    مهاربندها، تیرهای دوران‌یافته یا دایره‌ای، و مقاطعی که نه مستطیل‌اند و نه دایره.
odd_bars:
  en: >-
    The column bars in the tables were not taken: their size or layout is unknown, or they do not fit.
  fa: >-
    آرماتور ستون از جدول‌ها برداشته نشد: قطر یا آرایش آن معلوم نیست یا در مقطع جا نمی‌گیرد.
clear_length:
  en: >-
    With no model, the clear length is taken between ETABS's end offsets or its first and last stations, and each
    frame as one whole span.
  fa: >-
    چون مدلی داده نشده، طول آزاد برابر فاصله نواحی صلب انتهایی یا فاصله نخستین و آخرین ایستگاه، و هر عضو یک دهانه کامل
    فرض شده است.
rectangular_walls:
  en: >-
    Piers and spandrels are taken as the rectangles of their section tables, at their smaller end. The tables do not
    show flanges.
  fa: >-
    دیوارها و تیرهای همبند، مستطیلی با ابعاد جدول مقاطع در انتهای کوچک‌تر فرض شده‌اند. جدول‌ها بال دیوار را نشان
    نمی‌دهند.
modes:
  en: >-
    Mode shapes are not forces, and are left out: {names}.
  fa: >-
    شکل‌های مودی نیرو نیستند و کنار گذاشته شده‌اند: {names}.
blank_forces:
  en: >-
    A force component of these members is blank, or its column was deleted. It is unknown, not zero.
  fa: >-
    یکی از مؤلفه‌های نیروی این اعضا خالی است یا ستون آن حذف شده است. این مقدار نامعلوم است، نه صفر.
half_envelope:
  en: >-
    These members have a Max row without its Min, or the reverse.
  fa: >-
    این اعضا ردیف Max بدون Min، یا برعکس، دارند.
rows_cut:
  en: >-
    These members lack rows of a combination that other members have.
  fa: >-
    ردیف‌های ترکیبی که اعضای دیگر دارند برای این اعضا در جدول نیست.
envelopes:
  en: >-
    Max and Min rows do not act together. Every pairing of the extremes of P and the moments is checked, each with the
    largest shears and torsion.
  fa: >-
    مؤلفه‌های ردیف‌های Max و Min هم‌زمان نیستند. همه حالت‌های حدی نیروی محوری و لنگرها، هر یک با بیشترین برش و پیچش،
    بررسی شده است.
design_combinations:
  en: >-
    The combinations checked are those marked for design, or not defined in the model: {names}.
  fa: >-
    ترکیب‌های بررسی‌شده آن‌هایی‌اند که برای طراحی انتخاب شده‌اند یا در مدل تعریف نشده‌اند: {names}.
all_combinations:
  en: >-
    These combinations are not marked for design, but are taken as the factored strength combinations: {names}.
  fa: >-
    این ترکیب‌ها برای طراحی انتخاب نشده‌اند، اما ترکیب‌های ضریب‌دار مقاومت فرض شده‌اند: {names}.
combinations_left_out:
  en: >-
    Left out as not marked for design, as being for service or drift by name or definition, or as envelopes of the
    others: {names}.
  fa: >-
    این ترکیب‌ها کنار گذاشته شده‌اند، چون برای طراحی انتخاب نشده‌اند، یا بنا بر نام یا تعریف برای بهره‌برداری یا تغییر
    مکان نسبی‌اند، یا پوش ترکیب‌های دیگرند: {names}.
combinations_missing:
  en: >-
    Design combinations that the force tables lack: {names}.
  fa: >-
    ترکیب‌های طراحی که در جدول نیروها نیستند: {names}.
unfactored:
  en: >-
    No exported combination has the load factors of strength design, so these are not the forces that strength is checked for.
  fa: >-
    هیچ‌یک از ترکیب‌های خروجی ضرایب بار طراحی مقاومت را ندارد؛ پس این نیروها نیروهای طراحی مقاومت نیستند.
no_earthquake:
  en: >-
    No exported combination holds an earthquake, so strength is checked without one.
  fa: >-
    هیچ‌یک از ترکیب‌های خروجی زلزله ندارد و مقاومت بدون زلزله بررسی شده است.
seismic_names:
  en: >-
    Taken as seismic combinations by their names or those of their cases: {names}.
  fa: >-
    این ترکیب‌ها از روی نام خود یا نام حالت‌های بارشان لرزه‌ای فرض شده‌اند: {names}.
gravity_names:
  en: >-
    Taken as holding no earthquake by their names or those of their cases: {names}.
  fa: >-
    این ترکیب‌ها از روی نام خود یا نام حالت‌های بارشان بدون زلزله فرض شده‌اند: {names}.
unclassed:
  en: >-
    Nothing tells whether these combinations are seismic; the model, or "combinations" in a project file, would:
    {names}.
  fa: >-
    لرزه‌ای بودن این ترکیب‌ها معلوم نیست؛ مدل یا بخش ترکیب‌ها (combinations) در فایل پروژه آن را روشن می‌کند: {names}.
design_envelopes:
  en: >-
    These beams are checked for ETABS's design envelopes: the largest moments, shear and torsion of each end and of
    the middle, taken together, with no axial load.
  fa: >-
    این تیرها برای پوش طراحی ETABS بررسی شده‌اند: بیشترین لنگرها، برش و پیچش هر انتها و میانه دهانه، هم‌زمان و بدون
    نیروی محوری.
odd_case_type:
  en: >-
    "{value}" is not a case type. ETABS writes Combination, LinStatic, LinRespSpec and the like.
  fa: >-
    «{value}» نوع حالت بار معتبری نیست. ETABS عبارت‌هایی مانند Combination، LinStatic و LinRespSpec می‌نویسد.
unknown_tables:
  en: >-
    Tables and sheets that are not read, and may hold a verdict or a demand: {names}. Review them by hand, and leave
    them out of the run.
  fa: >-
    جدول‌ها و برگه‌هایی که خوانده نمی‌شوند و ممکن است نتیجه طراحی یا نیروی وارد بر اعضا را داشته باشند: {names}. آن‌ها
    را دستی بررسی کنید و از ورودی کنار بگذارید.
unknown_columns:
  en: >-
    "{table}" has values in columns that are not read: {columns}. If one is only a remark, begin its heading with #.
  fa: >-
    در «{table}» ستون‌هایی مقدار دارند که خوانده نمی‌شوند: {columns}. اگر ستونی فقط توضیح است، عنوان آن را با # آغاز
    کنید.
column_lacking:
  en: >-
    "{table}" lacks the column {column}, so what it would give is unknown. Export the table whole.
  fa: >-
    در «{table}» ستون {column} نیست و مقدار آن نامعلوم است. جدول را کامل خروجی بگیرید.
stray_rows:
  en: >-
    Rows with values that belong to no table: {places}.
  fa: >-
    ردیف‌هایی که مقدار دارند ولی جزو هیچ جدولی نیستند: {places}.
share_or_ratio:
  en: >-
    In "{table}" a number of at most 0.1 may be a capacity ratio, or a percentage of steel that Excel saved without its
    sign. The column design summary would settle it.
  fa: >-
    در «{table}» عدد کوچک‌تر از ۰٫۱ ممکن است نسبت تنش باشد یا درصد آرماتوری که اکسل بدون علامت درصد ذخیره کرده است. جدول
    خلاصه طراحی ستون آن را روشن می‌کند.
warning:
  en: >-
    ETABS warns of these members: "{words}".
  fa: >-
    ETABS درباره این اعضا هشدار داده است: «{words}».
senseless_units:
  en: >-
    {file} has columns with no unit, and in the units taken for them its values do not fit the members' own weight or
    size. They are not used. Export the tables with their row of units.
  fa: >-
    ستون‌هایی از {file} واحد ندارند و مقادیر آن‌ها با واحد فرض‌شده با وزن یا ابعاد خود اعضا سازگار نیست. این مقادیر به
    کار نرفته‌اند. جدول‌ها را همراه ردیف واحدها خروجی بگیرید.
odd_strength:
  en: >-
    The strength of the material {material} comes to {size} MPa, which cannot be right, so it is not used. Check the
    unit of its column.
  fa: >-
    مقاومت مصالح {material} برابر {size} مگاپاسکال می‌شود که نمی‌تواند درست باشد و به کار نرفته است. واحد ستون آن را
    بررسی کنید.
strength_missing:
  en: >-
    No combination is marked for design, and the force tables lack these strength combinations of the model: {names}.
    Export them, or give each "design: false" under "combinations" in a project file.
  fa: >-
    هیچ ترکیبی برای طراحی انتخاب نشده و این ترکیب‌های مقاومتِ مدل در جدول نیروها نیستند: {names}. آن‌ها را خروجی بگیرید،
    یا در بخش ترکیب‌های (combinations) فایل پروژه، هر یک را غیرطراحی (design: false) اعلام کنید.
malformed:
  en: "The table {table} was not read in full. At {place}: {cause}"
  fa: "جدول {table} کامل خوانده نشد. در {place}: {cause}"
