# Captions of plans, sections and diagrams.
plans_lead:
  en: X runs to the right and Y up. A storey's columns are those below its floor. A ring round a column is the joint at its head. Storeys with the same layout and results share a plan.
  fa: محور X رو به راست و محور Y رو به بالاست. در هر پلان، ستون‌های زیر سقف همان طبقه رسم شده است. دایره دور ستون وضعیت اتصال بالای آن را نشان می‌دهد. برای طبقاتی که هندسه و نتیجه یکسان دارند یک پلان آمده است.
unplaced: {en: "Members with no coordinates, which are not drawn: {count}.", fa: "{count} عضو مختصات ندارد و رسم نشده است."}
unlabelled: {en: "Members not labelled, for want of room: {count}", fa: "نام {count} عضو به دلیل کمبود جا نوشته نشده است"}
stories_cut:
  en: "The storeys with the most failures are drawn. The report made with {flag} also draws these:"
  fa: "طبقات دارای بیشترین مغایرت رسم شده‌اند. پلان این طبقات در گزارش کامل، با گزینه {flag}، آمده است:"
cut:
  en: "The most critical are shown; the report made with {flag} has {count} more."
  fa: "بحرانی‌ترین موارد نشان داده شده است؛ {count} مورد دیگر در گزارش کامل، با گزینه {flag}، آمده است."
sections_lead:
  en: Sizes are width × depth, in mm. Inner tie legs are schematic.
  fa: ابعاد بر حسب میلی‌متر است و عدد سمت چپ عرض مقطع است. محل ساق‌های داخلی شماتیک است.
ties: {en: "ties {ties}", fa: "عرضی: {ties}"}
ties_end: {en: "ends {ties}", fa: "انتها: {ties}"}
ties_mid: {en: "middle {ties}", fa: "میانه: {ties}"}
no_bars: {en: bar layout not given, fa: آرایش میلگردها داده نشده}
three_places: {en: "left, mid and right sections", fa: مقاطع چپ، میانه و راست}
diagrams_lead:
  en: >-
    The curve is the design strength in the plane of the governing demand, which is ringed; the angle of that plane is
    measured from M3. Compression is positive. Other demands are plotted at their resultant moment and judged in their
    own planes: a dot passes and a cross fails, on whichever side of this curve it falls.
  fa: >-
    منحنی، مقاومت طراحی را در صفحه تلاش حاکم نشان می‌دهد و تلاش حاکم با دایره مشخص شده است. زاویه این صفحه نسبت به M3
    است و فشار مثبت است. سایر تلاش‌ها با لنگر برآیند رسم شده و هر یک در صفحه خود کنترل شده است؛ بنابراین در هر طرف این
    منحنی که باشد، نقطه یعنی قابل قبول و ضربدر یعنی غیرقابل قبول.
governing: {en: "Governing: {member}, {combo}", fa: "حاکم: {member}، {combo}"}
plane: {en: "ratio {ratio}, at {angle}", fa: "نسبت {ratio}، زاویه {angle}"}
