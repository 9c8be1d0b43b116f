side_bars: {en: "the bars on each side face of the beam, or 0", fa: "آرماتور جلدی هر گونه تیر (اگر ندارد: ۰)"}
torsion: {en: whether the torsion is of equilibrium or of compatibility, fa: نوع پیچش (تعادلی یا همسازی)}
continuous_ends: {en: how many ends of the beam are continuous, fa: تعداد انتهاهای پیوسته تیر}
deflection_checked: {en: whether the deflection was computed and is within its limits, fa: نتیجه محاسبه خیز (در حد مجاز است یا نه)}
elastic_at_drift: {en: whether the member stays elastic at the design displacement, fa: ارتجاعی ماندن عضو در تغییر مکان جانبی طرح}
epoxy: {en: whether the bars are coated with epoxy, fa: اندود اپوکسی میلگردها}
stirrups_hook: {en: the bend of the stirrups' hooks, fa: زاویه خم قلاب خاموت‌ها}
ties_hook: {en: the bend of the ties' hooks, fa: زاویه خم قلاب تنگ‌ها}
anchorage_side_cover: {en: the side cover of the hooks, fa: پوشش جانبی قلاب‌ها}
anchorage_confined: {en: whether ties enclose the hooks, fa: محصور بودن قلاب‌ها با تنگ}
top_lap: {en: "the lap of the top bars, or none", fa: "مشخصات وصله آرماتور بالا (اگر ندارد: ۰)"}
top_lap_length: {en: the length of the top lap, fa: طول وصله آرماتور بالا}
top_lap_from_face: {en: the distance of the top lap from the support, fa: فاصله وصله آرماتور بالا از بر تکیه‌گاه}
top_lap_spacing: {en: the spacing of stirrups along the top lap, fa: فاصله خاموت‌ها در طول وصله آرماتور بالا}
top_lap_staggered: {en: whether the top laps are staggered, fa: یک‌درمیان بودن وصله‌های آرماتور بالا}
bottom_lap: {en: "the lap of the bottom bars, or none", fa: "مشخصات وصله آرماتور پایین (اگر ندارد: ۰)"}
bottom_lap_length: {en: the length of the bottom lap, fa: طول وصله آرماتور پایین}
bottom_lap_from_face: {en: the distance of the bottom lap from the support, fa: فاصله وصله آرماتور پایین از بر تکیه‌گاه}
bottom_lap_spacing: {en: the spacing of stirrups along the bottom lap, fa: فاصله خاموت‌ها در طول وصله آرماتور پایین}
bottom_lap_staggered: {en: whether the bottom laps are staggered, fa: یک‌درمیان بودن وصله‌های آرماتور پایین}
lap: {en: "the lap of the bars, or none", fa: "مشخصات وصله (اگر ندارد: ۰)"}
lap_length: {en: the length of the lap, fa: طول وصله پوششی}
lap_from_face: {en: the distance of the lap from the foot, fa: فاصله وصله از پای عضو}
lap_spacing: {en: the spacing of ties along the lap, fa: فاصله تنگ‌ها در طول وصله}
lap_staggered: {en: whether the laps are staggered, fa: یک‌درمیان بودن وصله‌ها}
under_wall: {en: whether the column carries a discontinued wall, fa: قرار داشتن ستون در زیر دیوار منقطع}
second_order: {en: "the second-order effects that the forces hold (none, sway or full)", fa: آثار مرتبه دوم منظورشده در نیروها}
braced: {en: whether the column is braced against sway, fa: مهارشده بودن ستون در برابر حرکت جانبی}
k_braced: {en: the effective length factor without sway, fa: ضریب طول مؤثر در حالت مهارشده}
k_sway: {en: the effective length factor with sway, fa: ضریب طول مؤثر در حالت مهارنشده}
sustained_share: {en: the sustained share of the axial load, fa: سهم دائمی بار محوری}
end_moments: {en: the moments at both ends of the column under each combination, fa: لنگرهای دو انتهای ستون در هر ترکیب بارگذاری}
anchorage: {en: how the bars end in their supports, fa: نحوه مهار میلگردها در تکیه‌گاه}
anchorage_hook: {en: the hook at the end of the bars, fa: قلاب انتهای میلگردها}
anchorage_length: {en: the length of the bars within the support, fa: طول میلگردها درون تکیه‌گاه}
