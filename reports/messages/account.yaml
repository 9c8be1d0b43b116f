# Inputs that no rule of a member read.
unjudged: {en: "Given, but judged by no rule: {what}", fa: "این مورد در ورودی آمده، اما با هیچ ضابطه‌ای کنترل نشده است: {what}"}
negligible:
  en: No rule judges {component}. It is negligible, since it stresses the gross section by no more than {stress} MPa.
  fa: "{component} با هیچ ضابطه‌ای کنترل نمی‌شود. این نیرو ناچیز است، زیرا تنش آن در مقطع کل از {stress} مگاپاسکال بیشتر نیست."
P: {en: the axial force P, fa: نیروی محوری P}
V2: {en: the shear V2, fa: برش V2}
V3: {en: the shear V3, fa: برش V3}
T: {en: the torque T, fa: لنگر پیچشی T}
M2: {en: the moment M2, fa: لنگر خمشی M2}
M3: {en: the moment M3, fa: لنگر خمشی M3}
