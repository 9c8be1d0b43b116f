second_order: {symbol: "analysis", en: Second-order effects that the moments hold, fa: آثار مرتبه دوم منظورشده در لنگرها}
braced: {symbol: "braced", en: Braced against sway, fa: مهارشده در برابر حرکت جانبی}
k_braced: {symbol: "k_{ns}", en: Effective length factor without sway, fa: ضریب طول مؤثر در حالت مهارشده}
k_sway: {symbol: "k_s", en: Effective length factor with sway, fa: ضریب طول مؤثر در حالت مهارنشده}
sustained_share: {symbol: "P_{sus}/P_u", en: Sustained share of the factored axial load, fa: سهم دائمی بار محوری ضریب‌دار}
Ig3: {symbol: "I_{g3}", en: Gross moment of inertia about axis 3, fa: ممان اینرسی مقطع کل حول محور ۳}
Ig2: {symbol: "I_{g2}", en: Gross moment of inertia about axis 2, fa: ممان اینرسی مقطع کل حول محور ۲}
Ise3: {symbol: "I_{se3}", en: Moment of inertia of the bars about axis 3, fa: ممان اینرسی آرماتورها حول محور ۳}
Ise2: {symbol: "I_{se2}", en: Moment of inertia of the bars about axis 2, fa: ممان اینرسی آرماتورها حول محور ۲}
M_peak3: {symbol: "M_{max,3}", en: Largest moment of the combination about axis 3, fa: بیشترین لنگر ترکیب بارگذاری حول محور ۳}
M_peak2: {symbol: "M_{max,2}", en: Largest moment of the combination about axis 2, fa: بیشترین لنگر ترکیب بارگذاری حول محور ۲}
end_ratio3: {symbol: "(M_1/M_2)_3", en: "Ratio of the end moments about axis 3, positive in double curvature", fa: نسبت لنگرهای انتهایی حول محور ۳ (انحنای دوطرفه مثبت)}
end_ratio2: {symbol: "(M_1/M_2)_2", en: "Ratio of the end moments about axis 2, positive in double curvature", fa: نسبت لنگرهای انتهایی حول محور ۲ (انحنای دوطرفه مثبت)}
pmm_least3: {symbol: "D/C_3", en: Demand over capacity with the least moment about axis 3, fa: نسبت تقاضا به ظرفیت با لنگر حداقل حول محور ۳}
pmm_least2: {symbol: "D/C_2", en: Demand over capacity with the least moment about axis 2, fa: نسبت تقاضا به ظرفیت با لنگر حداقل حول محور ۲}
phi_Mc: {symbol: "φM_n", en: Design moment strength at the eccentricity of the magnified demand, fa: مقاومت خمشی طراحی در برون‌محوری تقاضای تشدیدشده}
sway_unsaid: {symbol: "P-Δ?", en: Nothing is said of the storey's sway, fa: درباره آثار حرکت جانبی طبقه چیزی اعلام نشده است}
pmm_swayed: {symbol: "r_{PMM,s}", en: P-M-M ratio with the moments magnified for sway, fa: نسبت اندرکنش با لنگرهای تشدیدشده ناشی از حرکت جانبی}
