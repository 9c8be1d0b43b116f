unit_drift: {symbol: "(Δ/h)_{C=1}", en: Drift ratio at the centre of mass for a seismic coefficient of 1, fa: نسبت تغییر مکان نسبی مرکز جرم به ازای ضریب زلزله واحد}
unit_drift_edge: {symbol: "(Δ_{edge}/h)_{C=1}", en: Drift ratio at the edge for a seismic coefficient of 1, fa: نسبت تغییر مکان نسبی لبه ساختمان به ازای ضریب زلزله واحد}
spectral_drift: {symbol: "(Δ_s/h)_{C=1}", en: Spectral drift ratio at the centre of mass for a seismic coefficient of 1, fa: نسبت تغییر مکان نسبی طیفی مرکز جرم به ازای ضریب زلزله واحد}
spectral_drift_edge: {symbol: "(Δ_{s,edge}/h)_{C=1}", en: Spectral drift ratio at the edge for a seismic coefficient of 1, fa: نسبت تغییر مکان نسبی طیفی لبه ساختمان به ازای ضریب زلزله واحد}
theta_held: {symbol: "θ_0", en: Stability index of the gravity load that the analysis holds, fa: شاخص پایداری نظیر بار ثقلی منظورشده در تحلیل}
design_eccentricity: {symbol: "e_a/L", en: Accidental eccentricity of the design cases, fa: نسبت برون‌مرکزی اتفاقی در حالت‌های بار طراحی}
floor_weight: {symbol: "w_i", en: Seismic weight of the floor, fa: وزن مؤثر لرزه‌ای طبقه}
shear_over_weight: {symbol: "(ΣF/Σw)_{C=1}", en: Storey shear over the weight above for a seismic coefficient of 1, fa: نسبت برش طبقه به وزن بالای آن به ازای ضریب زلزله واحد}
