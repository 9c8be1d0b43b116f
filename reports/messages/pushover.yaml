title: {en: Pushover, fa: تحلیل بارافزون (پوش‌آور)}
of_line: {en: "Pushover of the frame on {line}", fa: "تحلیل بارافزون قاب محور {line}"}

# Refusals.
not_installed:
  en: "A pushover needs OpenSeesPy, which is not installed. Install it with: {command}"
  fa: "تحلیل بارافزون به OpenSeesPy نیاز دارد که نصب نشده است. دستور نصب: {command}"
windows_python:
  en: A pushover needs OpenSeesPy, which on Windows is built for Python 3.12 only. Set Bazbin up with that Python.
  fa: تحلیل بارافزون به OpenSeesPy نیاز دارد که در ویندوز تنها با پایتون ۳٫۱۲ کار می‌کند. نرم‌افزار را با همان نسخه نصب کنید.
no_start:
  en: "OpenSeesPy did not start ({cause}). It needs a build for this version of Python, which on Windows must be 3.12: {command}"
  fa: "OpenSeesPy اجرا نشد ({cause}). نسخه آن باید با این نسخه پایتون سازگار باشد (در ویندوز تنها ۳٫۱۲): {command}"
no_coordinates:
  en: A pushover needs coordinates. Give `start` and `end` of the columns and beams, or an ETABS model.
  fa: تحلیل بارافزون به مختصات اعضا نیاز دارد. نقطه ابتدا (start) و انتهای (end) ستون‌ها و تیرها، یا مدل ETABS را بدهید.
no_such_line:
  en: "There is no frame on \"{line}\". The lines are: {lines}"
  fa: "روی «{line}» قابی وجود ندارد. محورهای موجود: {lines}"
has_walls:
  en: "The frame on {line} has walls or coupling beams, or beams that rest on walls, which a pushover does not model: {members}"
  fa: "قاب محور {line} دیوار، تیر همبند یا تیر متکی بر دیوار دارد که در تحلیل بارافزون مدل نمی‌شود: {members}"
lacks:
  en: "The frame on {line} cannot be pushed without `{key}` of: {members}"
  fa: "برای تحلیل قاب محور {line}، کلید {key} این اعضا لازم است: {members}"
no_hinge:
  en: "On {line}, these have an end with no bending strength (a face without bars, or too great an axial load): {members}"
  fa: "در محور {line}، یک انتهای این اعضا مقاومت خمشی ندارد (وجه بدون آرماتور یا بار محوری بیش از حد): {members}"
too_short:
  en: "On {line}, these are too short for a hinge at each end; compare their clear lengths and coordinates: {members}"
  fa: "در محور {line}، طول این اعضا برای دو مفصل انتهایی کافی نیست؛ طول آزاد و مختصات آن‌ها را مقایسه کنید: {members}"
not_joined:
  en: "On {line}, these beams meet a column part-way along one of the two; divide that member there: {members}"
  fa: "در محور {line}، این تیرها در میانه تیر یا ستون به ستون می‌رسند؛ عضو را در آن نقطه تقسیم کنید: {members}"
skew:
  en: "No side of this column runs along {line}, and biaxial bending is not modelled: {members}"
  fa: "هیچ ضلع این ستون موازی محور {line} نیست و خمش دومحوره مدل نمی‌شود: {members}"
afloat:
  en: "On {line}, these columns stand on no column of the line and lack `on_foundation: true`: {members}"
  fa: "در محور {line}، این ستون‌ها روی ستونی از همین محور قرار ندارند و متکی بر شالوده (on_foundation) هم اعلام نشده‌اند: {members}"
disconnected:
  en: "The frame on {line} is not in one piece. No beam joins these to the rest: {members}"
  fa: "قاب محور {line} یکپارچه نیست. هیچ تیری این اعضا را به بقیه قاب وصل نمی‌کند: {members}"
no_weights:
  en: "The storey weights on {line} are unknown. Give `pushover: weights` for {stories}, or give every column a row whose combination has `seismic: false`."
  fa: "وزن طبقات محور {line} معلوم نیست. در بخش تحلیل بارافزون (pushover)، وزن طبقات (weights) را برای {stories} بدهید، یا برای هر ستون نیروی یک ترکیب بدون زلزله را وارد کنید."
weightless:
  en: "On {line}, the columns' gravity loads leave no weight for {stories}. Give `pushover: weights`."
  fa: "در محور {line}، از بار ثقلی ستون‌ها وزنی برای {stories} به دست نمی‌آید. در بخش تحلیل بارافزون (pushover)، وزن طبقات (weights) را بدهید."
weights_by_storey:
  en: "`pushover: weights` of {line} must name exactly these storeys: {stories}"
  fa: "وزن طبقات (weights) برای محور {line} باید دقیقاً این طبقات را داشته باشد: {stories}"
spectrum_keys:
  en: give Ts with either `points`, or all of A, I, T0, S and S0
  fa: همراه Ts، یا نقاط طیف (points) را بدهید، یا همه مقادیر A، I، T0، S و S0 را
spectrum_order:
  en: "the periods must rise: T0 before Ts, or two or more `points` in order"
  fa: "زمان‌های تناوب باید صعودی باشد: T0 کمتر از Ts، یا دست‌کم دو نقطه به ترتیب در نقاط طیف (points)"
outside_spectrum:
  en: "The frame's period, {period} s, is outside the spectrum's `points`. Extend the table."
  fa: "زمان تناوب قاب ({period} ثانیه) بیرون از بازه جدول طیف است. جدول را گسترش دهید."

# Assumptions.
assumptions: {en: Assumed in the pushover, fa: فرض‌های تحلیل بارافزون}
from_2800:
  en: "The target is by the N2 method, on the elastic spectrum of Standard 2800, fourth edition (formulas from a secondary source), with A = {A}, I = {I}, T0 = {T0}, Ts = {Ts}, S = {S} and S0 = {S0}."
  fa: "تغییر مکان هدف به روش N2 و با طیف ارتجاعی ویرایش چهارم استاندارد ۲۸۰۰ (روابط از منبع دست‌دوم) به دست آمده است. شتاب مبنا {A}، ضریب اهمیت {I}، زمان‌های تناوب خاک {T0} و {Ts}، و ضرایب خاک {S} و {S0} است."
from_site:
  en: "The target is by the N2 method, on the elastic spectrum of {code} at the project's site (formulas from a secondary source), whose plateau ends at {Ts} s."
  fa: "تغییر مکان هدف به روش N2 و با طیف ارتجاعی {code} برای ساختگاه پروژه (روابط از منبع دست‌دوم) به دست آمده است که ناحیه شتاب ثابت آن در {Ts} ثانیه پایان می‌یابد."
from_table:
  en: "The target is by the N2 method, on the project's table of Sa, whose plateau ends at {Ts} s."
  fa: "تغییر مکان هدف به روش N2 و با جدول طیف پروژه به دست آمده است که ناحیه شتاب ثابت آن در {Ts} ثانیه پایان می‌یابد."
gravity_from_cases:
  en: "The columns' gravity loads are the dead cases plus {share} of the live and snow cases."
  fa: "بار ثقلی ستون‌ها برابر بار مرده به‌علاوه {share} بار زنده و برف است."
gravity_from_rows:
  en: Each column's gravity load is its largest compression without earthquake, with the load factors left in.
  fa: بار ثقلی هر ستون، بیشترین فشار آن در ترکیب‌های بدون زلزله است و ضرایب بار از آن حذف نشده است.
gravity_from_weights:
  en: The columns' gravity loads are not all known, so what the beams do not carry of each storey's weight is shared equally among its columns.
  fa: بار ثقلی همه ستون‌ها معلوم نیست؛ بخشی از وزن هر طبقه که روی تیرها نیست به‌تساوی میان ستون‌ها تقسیم شده است.
weights_from_columns:
  en: No storey weights are stated, so they are taken from the columns' gravity loads. A frame that braces more than it carries, as a perimeter frame often does, needs stated weights.
  fa: وزن طبقات داده نشده و از بار ثقلی ستون‌ها به دست آمده است. اگر سهم لرزه‌ای قاب از سهم ثقلی آن بیشتر است، مانند بسیاری از قاب‌های پیرامونی، وزن‌ها را وارد کنید.
weights_stated:
  en: The storey weights are as stated. What the columns do not carry of them still adds its second-order effect.
  fa: وزن طبقات همان مقادیر داده‌شده است. اثر مرتبه دوم بخشی از آن که روی ستون‌های این قاب نیست نیز منظور شده است.
triangular:
  en: Lateral forces are in proportion to weight times height. No other pattern and no higher mode is tried.
  fa: نیروهای جانبی متناسب با حاصل‌ضرب وزن در ارتفاع است. الگوهای دیگر و مودهای بالاتر بررسی نشده است.
uniform:
  en: Lateral forces are in proportion to weight. No other pattern and no higher mode is tried.
  fa: نیروهای جانبی متناسب با وزن است. الگوهای دیگر و مودهای بالاتر بررسی نشده است.
unplaced:
  en: These have no coordinates, and are taken to be off the line.
  fa: این اعضا مختصات ندارند و بیرون از این محور فرض شده‌اند.
other_walls:
  en: Walls that are off the line, or across it, neither help nor load the frame.
  fa: دیوارهای بیرون از این محور یا متقاطع با آن، در مقاومت و بار قاب منظور نشده‌اند.
left_out:
  en: Beams that do not run from column to column are left out.
  fa: تیرهایی که دو سر آن‌ها به ستون نمی‌رسد در مدل نیامده‌اند.
no_angle:
  en: No angle is given, so these columns' h is taken along X.
  fa: زاویه این ستون‌ها داده نشده و بعد h آن‌ها در راستای X فرض شده است.
plane:
  en: The frame acts alone, on fixed bases, with rigid joints that do not fail. Torsion and infill walls are not modelled.
  fa: قاب به‌تنهایی، با پای گیردار و نواحی اتصال صلب و بدون شکست مدل شده است. پیچش و میان‌قاب‌ها منظور نشده است.
beam_loads:
  en: Each beam carries the uniform load that gives its gravity shear. No hinge forms within a span.
  fa: بار هر تیر، بار یکنواختِ متناظر با برش ثقلی آن است. در میانه دهانه مفصلی تشکیل نمی‌شود.
fixed_axial:
  en: A hinge keeps the strength and limits of its member's largest compression; they do not follow the axial load during the push.
  fa: مقاومت و حدود هر مفصل بر پایه بیشترین فشار عضو است و با تغییر بار محوری در طول تحلیل تغییر نمی‌کند.
first_failure:
  en: The curve ends when the first hinge fails, a fifth of the base shear is lost, or the roof drifts by a tenth of the height.
  fa: منحنی با شکست نخستین مفصل، افت یک‌پنجم برش پایه، یا رسیدن تغییر مکان بام به یک‌دهم ارتفاع پایان می‌یابد.

# Verdicts.
verdict_pass: {en: "The frame meets {level}", fa: "قاب سطح عملکرد {level} را برآورده می‌کند"}
verdict_fail: {en: "The frame does not meet {level}", fa: "قاب سطح عملکرد {level} را برآورده نمی‌کند"}
verdict_unchecked: {en: "No verdict on {level}", fa: "درباره سطح عملکرد {level} نمی‌توان نظر داد"}
why_within_limits:
  en: At the performance point every hinge is within its limit, in both directions.
  fa: در نقطه عملکرد، همه مفصل‌ها در هر دو جهت در حد مجاز هستند.
why_over_limit:
  en: "Hinges beyond their limit at the performance point: {count}."
  fa: "تعداد مفصل‌های فراتر از حد مجاز در نقطه عملکرد: {count}."
why_not_covered:
  en: The chosen table gives no limit for some hinges that yield.
  fa: جدول انتخاب‌شده برای برخی از مفصل‌های تسلیم‌شده حدی ندارد.
why_beyond_curve:
  en: "The target displacement, {target} mm, is beyond the capacity curve, which ends at {reach} mm."
  fa: "تغییر مکان هدف ({target} میلی‌متر) فراتر از منحنی ظرفیت است که در {reach} میلی‌متر پایان می‌یابد."
why_no_spectrum:
  en: "No spectrum is given ({key}), so there is no performance point."
  fa: "طیف ({key}) داده نشده و بنابراین نقطه عملکرد تعیین نشده است."
why_not_converged:
  en: "The analysis did not converge beyond a roof displacement of {reach} mm. Nothing is known past that point."
  fa: "تحلیل پس از تغییر مکان بام {reach} میلی‌متر همگرا نشد و رفتار قاب پس از آن معلوم نیست."
why_gravity: {en: A hinge fails under gravity load alone., fa: یکی از مفصل‌ها تحت بار ثقلی به‌تنهایی گسیخته می‌شود.}
why_unstable: {en: Gravity load leaves the frame no lateral stiffness., fa: قاب تحت بار ثقلی سختی جانبی ندارد.}
why_unread:
  en: The hinges are within their limits, but part of the input was not read and may belong to this frame.
  fa: مفصل‌ها در حد مجاز هستند، اما بخشی از ورودی خوانده نشده و ممکن است به این قاب مربوط باشد.

# Results.
push: {en: Push, fa: تحلیل}
with_shear: {en: with shear effects, fa: با اثر برش}
without_shear: {en: without shear effects, fa: بدون اثر برش}
peak: {en: Peak base shear, fa: بیشترین برش پایه}
reach: {en: End of curve, fa: انتهای منحنی}
target: {en: Target, fa: تغییر مکان هدف}
period: {en: Period, fa: زمان تناوب}
end_hinge_failure: {en: "{member}, {place}: {mode} failure", fa: "شکست {mode}: {member}، {place}"}
end_gravity: {en: "{member}, {place}: {mode} failure under gravity", fa: "شکست {mode} تحت بار ثقلی: {member}، {place}"}
end_strength_loss: {en: a fifth of the strength is lost, fa: افت یک‌پنجم مقاومت}
end_drift_limit: {en: the greatest drift that is tried, fa: بیشترین تغییر مکان تحلیل}
end_unstable: {en: no lateral stiffness, fa: نبود سختی جانبی}
end_not_converged: {en: did not converge, fa: همگرا نشد}
flexural: {en: flexural, fa: خمشی}
curves: {en: "Capacity curves, pushed towards {direction}", fa: "منحنی‌های ظرفیت در جهت {direction}"}
curves_key:
  en: Base shear against roof displacement. A ring is a performance point, a cross the end of a curve, and the upright line the target with shear effects.
  fa: برش پایه در برابر تغییر مکان بام. دایره نقطه عملکرد، ضربدر انتهای منحنی، و خط قائم تغییر مکان هدف با اثر برش است.
drifts: {en: Storey drift ratios, fa: نسبت تغییر مکان نسبی طبقات}
at_point: {en: "{push}, at the performance point", fa: "{push}، در نقطه عملکرد"}
at_end: {en: "{push}, at the end of the curve", fa: "{push}، در انتهای منحنی"}
hinge_states: {en: Hinge states, fa: وضعیت مفصل‌ها}
worst_hinges: {en: "The worst hinges {when}", fa: "بحرانی‌ترین مفصل‌ها {when}"}
state: {en: State, fa: وضعیت}
story: {en: Storey, fa: طبقه}
weight: {en: Weight, fa: وزن}
drift: {en: "Drift {when}", fa: "تغییر مکان نسبی {when}"}
state_elastic: {en: elastic, fa: ارتجاعی}
state_IO: {en: within IO, fa: تا حد IO}
state_LS: {en: within LS, fa: تا حد LS}
state_CP: {en: within CP, fa: تا حد CP}
state_not_covered: {en: no limit in the table, fa: بدون حد در جدول}
state_beyond_CP: {en: beyond CP, fa: فراتر از CP}
state_failed: {en: failed, fa: گسیخته}
tally: {en: "{state}: {count}", fa: "{state}: {count}"}
more:
  en: "Other hinges that have yielded: {count}. {flag} lists them."
  fa: "سایر مفصل‌های تسلیم‌شده: {count}. گزینه {flag} همه را نشان می‌دهد."
