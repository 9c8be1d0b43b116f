# A number with its unit, as a sentence has it. In a unit's key, a dot or a stroke is an underscore.
two_layers: {en: "{bars} in two layers", fa: "{bars} در دو لایه"}
layers: {en: "{bars} in {count} layers", fa: "{bars} در {count} لایه"}
legs_each_way:
  en: "{bars} with {b} legs across the width and {h} across the depth"
  fa: "{bars} با {b} ساق در عرض و {h} ساق در ارتفاع"
none: {en: "{value}", fa: "{value}"}
other: {en: "{value} {unit}", fa: "{value} {unit}"}
percent: {en: "{value}%", fa: "{value} درصد"}
deg: {en: "{value}°", fa: "{value} درجه"}
rad: {en: "{value} rad", fa: "{value} رادیان"}
m: {en: "{value} m", fa: "{value} متر"}
s: {en: "{value} s", fa: "{value} ثانیه"}
mm: {en: "{value} mm", fa: "{value} میلی‌متر"}
mm2: {en: "{value} mm²", fa: "{value} میلی‌متر مربع"}
mm2_mm: {en: "{value} mm²/mm", fa: "{value} میلی‌متر مربع بر میلی‌متر"}
mpa: {en: "{value} MPa", fa: "{value} مگاپاسکال"}
kpa: {en: "{value} kPa", fa: "{value} کیلوپاسکال"}
kn: {en: "{value} kN", fa: "{value} کیلونیوتن"}
kn_m: {en: "{value} kN·m", fa: "{value} کیلونیوتن‌متر"}
kn_per_m: {en: "{value} kN/m", fa: "{value} کیلونیوتن بر متر"}
