# The lines of a hand calculation.
section: {en: Section and materials, fa: مقطع و مصالح}
tension_bars: {en: Tension bars, fa: آرماتور کششی}
compression_bars: {en: Bars of the other face, fa: آرماتور وجه دیگر}
bars: {en: Long bars, fa: آرماتور طولی}
demand: {en: Factored forces, fa: نیروهای ضریب‌دار}
neutral_axis: {en: "Neutral axis, found by trial until the forces balance", fa: "عمق تار خنثی، با سعی و خطا تا برقراری تعادل"}
inclined_axis:
  en: Angle and depth of the neutral axis, at the eccentricity of the load
  fa: زاویه و عمق تار خنثی، نظیر خروج از مرکزیت بار
concrete: {en: Force of the stress block, fa: نیروی بلوک فشاری بتن}
layer:
  en: "Layer {number}, {depth} mm from the compression face; tension is positive"
  fa: "لایه {number}، در {depth} میلی‌متری تار فشاری؛ کشش مثبت است"
layer_displacing:
  en: "Layer {number}, {depth} mm from the compression face, less the concrete that it displaces"
  fa: "لایه {number}، در {depth} میلی‌متری تار فشاری، با کسر بتن جای میلگرد"
balance: {en: Balance of forces, fa: تعادل نیروها}
moment: {en: "Nominal moment, about the block's centre", fa: "لنگر مقاوم اسمی، حول مرکز بلوک فشاری"}
resultants: {en: "Nominal strengths, about the section's centre", fa: "مقاومت‌های اسمی، نسبت به مرکز مقطع"}
phi: {en: Strain of the deepest bars and φ, fa: کرنش دورترین میلگرد و ضریب کاهش مقاومت}
phi_tension: {en: The section is tension-controlled, fa: مقطع کشش-کنترل است}
phi_compression: {en: The section is compression-controlled, fa: مقطع فشار-کنترل است}
phi_between: {en: The section is in the transition zone, fa: مقطع در ناحیه انتقالی است}
strength: {en: Design strength, fa: مقاومت طراحی}
squash: {en: Strength under axial load alone, fa: مقاومت محوری بدون خروج از مرکزیت}
pulled: {en: "Under tension alone, every bar yields", fa: در کشش خالص همه میلگردها جاری می‌شوند}
cap: {en: The cap on axial strength governs, fa: حد بالای مقاومت محوری حاکم است}
point:
  en: Design strength on the interaction surface, at the same eccentricity
  fa: مقاومت طراحی روی سطح اندرکنش، با همان خروج از مرکزیت
ratio: {en: Demand over strength, fa: نسبت تقاضا به ظرفیت}
stirrups: {en: Transverse steel provided, fa: آرماتور عرضی موجود}
column: {en: Column below the joint, fa: ستون زیر اتصال}
beam_top: {en: "{beam}: top bars in tension", fa: "{beam}: آرماتور بالا در کشش"}
beam_bottom: {en: "{beam}: bottom bars in tension", fa: "{beam}: آرماتور پایین در کشش"}
cantilever: {en: "{beam}: a cantilever never sags", fa: "{beam}: طره لنگر مثبت ندارد"}
because: {en: "The coefficient, since {reasons}", fa: "ضریب اتصال، چون {reasons}"}
reason: {en: "{what}: {value}", fa: "{what}: {value}"}
column_continues_yes: {en: the column continues above, fa: ستون در بالای اتصال ادامه دارد}
column_continues_no: {en: no column stands above, fa: ستون در بالای اتصال ادامه ندارد}
beam_continues_yes: {en: the beam continues in this direction, fa: تیر در این راستا پیوسته است}
beam_continues_no:
  en: no beam continues squarely through in this direction
  fa: تیر در این راستا از اتصال مستقیم عبور نمی‌کند
confined_across_yes: {en: transverse beams confine both sides, fa: تیرهای عرضی دو وجه اتصال را محصور می‌کنند}
confined_across_no: {en: transverse beams do not confine both sides, fa: تیرهای عرضی دو وجه اتصال را محصور نمی‌کنند}

# What would do.
steel_needed: {en: "Tension steel required, at the same depth", fa: "آرماتور کششی لازم، با همین ارتفاع مؤثر"}
steel_no_use:
  en: More tension steel alone does not give this strength in a ductile section. Enlarge it, or add compression bars.
  fa: افزودن آرماتور کششی به‌تنهایی این مقاومت را با رفتار شکل‌پذیر تأمین نمی‌کند. مقطع بزرگ‌تر یا آرماتور فشاری بیشتر لازم است.
column_steel_needed: {en: "Long steel required, in the same layout", fa: "آرماتور طولی لازم، با همین آرایش"}
column_steel_no_use:
  en: Even 8% of steel does not carry these forces. The section must grow.
  fa: این مقطع حتی با ۸ درصد آرماتور جوابگو نیست و باید بزرگ‌تر شود.
stirrups_needed: {en: Transverse steel required at this place, fa: آرماتور عرضی لازم در این محل}
stirrups_no_use:
  en: More transverse steel at this place does not meet this limit.
  fa: افزودن آرماتور عرضی در این محل، این حد را برآورده نمی‌کند.
column_needed:
  en: "Column that would do, with the same beams and bars"
  fa: "ابعاد ستونی که با همین تیرها و میلگردها جوابگو است"
column_no_use:
  en: No column up to a metre larger was shown to do. Lighten the beams' bars, or change the framing.
  fa: با افزایش ابعاد ستون تا یک متر نیز کفایت اتصال نشان داده نشد. آرماتور تیرها کمتر یا آرایش قاب عوض شود.
