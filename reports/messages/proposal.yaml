sheet: {en: Proposal, fa: پیشنهاد}
title: {en: Proposed bars, fa: میلگردگذاری پیشنهادی}
lead:
  en: >-
    The values marked {mark} were proposed by Bazbin, and are not the designer's drawings. They count for nothing until you
    accept them in the cell below. Type over a value to make it your own. Fill the yellow cells of the project's sheet too.
  fa: >-
    مقادیری که نشان {mark} دارند پیشنهاد نرم‌افزارند و از نقشه‌های طراح نیامده‌اند. تا آن‌ها را در خانه زیر نپذیرید در کنترل به
    حساب نمی‌آیند. هر مقداری را که تغییر دهید، مقدار خود شما شمرده می‌شود. خانه‌های زرد برگه پروژه را نیز پر کنید.
accept: {en: I accept the proposed bars, fa: میلگردگذاری پیشنهادی را می‌پذیرم}
accept_button: {en: Accept proposed bars and check, fa: پذیرش میلگردگذاری پیشنهادی و کنترل}
propose_button: {en: Workbook with proposed bars, fa: جدول میلگردگذاری پیشنهادی}
yes_or_no:
  en: "write yes to accept the proposed bars, or no; not {value}"
  fa: "برای پذیرش میلگردگذاری پیشنهادی «بله» و در غیر این صورت «خیر» بنویسید، نه {value}"
not_accepted:
  en: >-
    {file} holds proposed bars that nobody has accepted, so they were not read. Accept them on its first sheet, or with
    --accept-proposal.
  fa: >-
    فایل {file} میلگردگذاری پیشنهادی دارد که هنوز پذیرفته نشده و از این رو در کنترل به کار نرفته است. آن را در برگه نخست
    همان فایل بپذیرید.
already_loaded:
  en: this project was loaded without its workbook's proposal; pass accept_proposal=True to load
  fa: این پروژه بدون میلگردگذاری پیشنهادیِ جدول آن خوانده شده است؛ پذیرش پیشنهاد را هنگام خواندن فایل‌ها اعلام کنید
no_forces:
  en: bars cannot be proposed without forces; give a model that can be analysed, or its force tables
  fa: بدون نیروهای اعضا نمی‌توان میلگرد پیشنهاد کرد؛ مدلی قابل تحلیل یا جدول نیروهای آن را بدهید
one_code:
  en: a proposal is made for one code; write it with bazbin schedule --propose, then compare codes on that workbook
  fa: میلگردگذاری برای یک آیین‌نامه پیشنهاد می‌شود؛ نخست جدول پیشنهادی را بسازید و سپس آیین‌نامه‌ها را با همان جدول مقایسه کنید
accepted:
  en: "The verdict is on bars that Bazbin proposed and a person accepted, not on the designer's drawings (members: {count})."
  fa: "نتیجه کنترل بر پایه میلگردگذاری پیشنهادی نرم‌افزار است که کاربر آن را پذیرفته، نه بر پایه نقشه‌های طراح (تعداد اعضا: {count})."
working: {en: Proposing bars, fa: در حال پیشنهاد میلگردگذاری}
nothing:
  en: Nothing was proposed; no beam, column, joint or wall of known size lacks its bars.
  fa: پیشنهادی داده نشد؛ هیچ تیر، ستون، اتصال یا دیواری با ابعاد معلوم بدون میلگرد نیست.
next:
  en: "Review the proposal, accept it on the first sheet, fill the yellow cells, then run: {command}"
  fa: "پیشنهاد را بررسی کنید، آن را در برگه نخست بپذیرید، خانه‌های زرد را پر کنید و سپس اجرا کنید: {command}"
rechecked: {en: The check of the proposal, fa: نتیجه کنترل پیشنهاد}
under: {en: "{code}. {standing}", fa: "{code}. {standing}"}
standing:
  en: "With these bars, of the beams, columns, joints and walls {passing} pass, {failing} fail and {open} await an answer."
  fa: "با این میلگردگذاری، از تیرها، ستون‌ها، اتصال‌ها و دیوارها {passing} عضو قابل قبول و {failing} عضو غیرقابل قبول است و {open} عضو در انتظار اطلاعات می‌ماند."
questions: {en: What only you can say, fa: اطلاعاتی که باید شما بدهید}
questions_lead:
  en: >-
    These are matters of fact, which no proposal can answer. Where the exposure and the aggregate are not given, the bars
    suit a sheltered member and 25 mm aggregate; if yours are harsher, fill them in and propose again from this workbook.
  fa: >-
    این موارد به واقعیت پروژه بستگی دارد و نرم‌افزار به جای شما پاسخ نمی‌دهد. هر جا شرایط محیطی و سنگدانه داده نشده، میلگردها
    برای محیط سرپوشیده و سنگدانه ۲۵ میلی‌متر انتخاب شده است؛ اگر شرایط سخت‌تر است، آن را وارد کنید و با همین فایل دوباره پیشنهاد بگیرید.
failing: {en: What still fails, fa: مواردی که همچنان غیرقابل قبول است}
failing_lead:
  en: >-
    No bars within the office's habits were found to mend these. Look to the model's sections and column bars, or to the
    values that were stated. The ratio is that of the worst member.
  fa: >-
    در محدوده رویه‌های اجرایی دفتر، میلگردگذاری‌ای که این موارد را رفع کند یافت نشد. ابعاد مقاطع و میلگرد ستون‌ها در
    مدل، یا مقادیر واردشده را بازنگری کنید. نسبت نوشته‌شده مربوط به بحرانی‌ترین عضو است.
in_band: {en: Too near the limit for our own forces, fa: موارد مرزی با نیروهای تحلیل نرم‌افزار}
in_band_lead:
  en: >-
    These lie within the error of Bazbin's own analysis, or turn on the reduction of live load, and no proposed bar moves
    them clear. ETABS's force tables settle them, and so does a stronger section in the model.
  fa: >-
    این موارد در بازه خطای تحلیل نرم‌افزار قرار دارند یا به کاهش بار زنده وابسته‌اند و با میلگردهای پیشنهادی از مرز دور نمی‌شوند.
    با جدول نیروهای ETABS یا با تقویت مقطع در مدل تعیین تکلیف می‌شوند.
weight_title: {en: Weight of the steel (kg), fa: وزن میلگرد (کیلوگرم)}
weight: {en: "Steel: {total} kg.", fa: "وزن میلگرد: {total} کیلوگرم."}
weight_by_area:
  en: "Steel: {total} kg, or {rate} kg for each of the model's {area} m² of floor."
  fa: "وزن میلگرد: {total} کیلوگرم، برابر {rate} کیلوگرم به ازای هر متر مربع از {area} متر مربع سقف‌های مدل."
size: {en: Bar, fa: قطر میلگرد}
long: {en: "{kind}: long bars", fa: "{kind}: آرماتور طولی"}
ties: {en: "{kind}: transverse", fa: "{kind}: آرماتور عرضی"}
by_area: {en: For each m² of floor, fa: در هر متر مربع سقف}
weight_note:
  en: >-
    Beams, columns, joints and walls, stated bars included, with laps and hooks. Floors, foundations, starter bars, ties
    round hooks and waste are left out. It is that of the bars as written, and does not follow your changes.
  fa: >-
    وزن تیرها، ستون‌ها، اتصال‌ها و دیوارها با احتساب وصله‌ها، قلاب‌ها و میلگردهای واردشده است. سقف، شالوده، میلگرد انتظار، تنگ
    دور قلاب‌ها و دورریز در آن نیست و با تغییر خانه‌های جدول به‌روز نمی‌شود.
reaching: {en: "{bars}, reaching {length} mm past the face,", fa: "{bars} به طول {length} میلی‌متر از بر تکیه‌گاه"}
cut_to: {en: "{bars}, {length} mm long,", fa: "{bars} به طول {length} میلی‌متر"}
