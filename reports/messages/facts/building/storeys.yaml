unit_sway: {symbol: "δ_{C=1}", en: Greatest displacement for a seismic coefficient of 1, fa: بیشترین تغییر مکان جانبی به ازای ضریب زلزله واحد}
sway_holds_p_delta: {symbol: "P-Δ", en: The displacements hold the effect of P-Delta, fa: تغییر مکان‌ها شامل اثر پی-دلتا هستند}
shaken_weight: {symbol: "W", en: Seismic weight above the base, fa: وزن مؤثر لرزه‌ای بالای تراز پایه}
force_height: {symbol: "h_V", en: Height of the earthquake's resultant above the foundation, fa: ارتفاع برآیند نیروهای زلزله از روی پی}
dead_weight: {symbol: "D", en: Dead load on the foundation, fa: بار مرده وارد بر پی}
tipping_arm: {symbol: "a", en: Distance from the centre of mass to the nearer outermost support, fa: فاصله مرکز جرم از نزدیک‌ترین تکیه‌گاه کناری}
separation: {symbol: "s", en: Distance to the boundary of the plot, fa: فاصله از مرز زمین مجاور}
frames_alone_ratio: {symbol: "(D/C)_{frames}", en: Demand over strength of a beam or column with the frames alone, fa: نسبت تقاضا به مقاومت تیر یا ستون در مدل قاب‌های تنها}
walls_alone_ratio: {symbol: "(D/C)_{walls}", en: Demand over strength of a wall with the walls alone, fa: نسبت تقاضا به مقاومت دیوار در مدل دیوارهای تنها}
