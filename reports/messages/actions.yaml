# What was found, with its values named.
most: {en: "{what} is {value}, and the most allowed is {limit}", fa: "{what} {value} و حداکثر مجاز {limit} است"}
least: {en: "{what} is {value}, and the least required is {limit}", fa: "{what} {value} و حداقل لازم {limit} است"}
exactly: {en: "{what} is {value}, and must be {limit}", fa: "{what} {value} و مقدار لازم {limit} است"}
strength: {en: "{what} is {value}, and the design strength is {limit}", fa: "{what} {value} و مقاومت طراحی {limit} است"}
not_met: {en: this requirement is not met, fa: این ضابطه رعایت نشده است}
provided: {en: the value provided, fa: مقدار موجود}
obtained: {en: the value obtained, fa: مقدار به‌دست‌آمده}
in_model: {en: the value in the model, fa: مقدار در مدل}
spacing: {en: the spacing provided, fa: فاصله موجود}
force: {en: the factored force, fa: نیروی وارد}
moment: {en: the factored moment, fa: لنگر وارد}
demand: {en: the ratio of demand to strength, fa: نسبت تقاضا به ظرفیت}

# What to do, where no change of bars says it.
set_most:
  en: "in the model, make “{rule}” at most {limit}, then analyse and design again"
  fa: "«{rule}» در مدل حداکثر {limit} شود و تحلیل و طراحی تکرار شود"
set_least:
  en: "in the model, make “{rule}” at least {limit}, then analyse and design again"
  fa: "«{rule}» در مدل دست‌کم {limit} شود و تحلیل و طراحی تکرار شود"
correct_model:
  en: "correct the model so that it meets “{rule}”, then analyse and design again"
  fa: "مدل از نظر «{rule}» اصلاح و تحلیل و طراحی تکرار شود"
correct_structure:
  en: "revise the structure so that it meets “{rule}”, then analyse and design again"
  fa: "سازه از نظر «{rule}» اصلاح و تحلیل و طراحی تکرار شود"
redesign: {en: "detail the member again to meet “{rule}”", fa: "جزئیات عضو از نظر «{rule}» دوباره طراحی شود"}
redesign_or_enlarge:
  en: "detail the member again to meet “{rule}”, and enlarge its section if need be"
  fa: "جزئیات عضو از نظر «{rule}» دوباره طراحی و در صورت نیاز مقطع بزرگ‌تر شود"
enlarge: {en: "enlarge the section, then analyse and design again", fa: مقطع بزرگ‌تر و تحلیل و طراحی تکرار شود}
strengthen:
  en: add steel or enlarge the section until it has the strength required, and check it again
  fa: آرماتور یا ابعاد مقطع تا تأمین مقاومت لازم افزایش یابد و عضو دوباره کنترل شود
strengthen_with_neighbours:
  en: enlarge the section, or add steel to it and strengthen the members that it frames into
  fa: مقطع بزرگ‌تر شود، یا آرماتور آن افزایش یابد و اعضای متصل به آن نیز تقویت شوند
cover:
  en: "give a clear cover of at least {limit}, in the drawings and in the model, and design again"
  fa: "پوشش خالص بتن در نقشه و در مدل دست‌کم {limit} منظور و طراحی تکرار شود"
larger_column:
  en: "enlarge the column to {size} mm, or lighten the beams' bars, and analyse again"
  fa: "ابعاد ستون به {size} میلی‌متر افزایش یابد یا آرماتور تیرها کمتر شود، و تحلیل تکرار شود"

# A rule's own sentences: its id with underscores, then `found` or `do`. They may name {value} and {limit}.
model_combinations_found: {en: the design combinations do not cover the code's, fa: ترکیب‌های طراحی مدل همه ترکیب‌های آیین‌نامه را پوشش نمی‌دهد}
model_combinations_do:
  en: add the missing load combinations to the model, and design again
  fa: ترکیب‌های بارگذاری جاافتاده به مدل افزوده و طراحی تکرار شود
model_framing_type_found:
  en: the frames are designed for less ductility than is being checked
  fa: قاب‌ها برای شکل‌پذیری کمتر از شکل‌پذیری مورد کنترل طراحی شده‌اند
model_framing_type_do:
  en: set the framing type in the model to the building's ductility, and design again
  fa: نوع قاب در مدل مطابق شکل‌پذیری سازه انتخاب و طراحی تکرار شود
model_design_code_found: {en: the model is designed to another code, fa: مدل با آیین‌نامه دیگری طراحی شده است}
model_design_code_do:
  en: set the design code of the model to one that matches this code, and design again
  fa: آیین‌نامه طراحی مدل متناسب با این آیین‌نامه انتخاب و طراحی تکرار شود
building_height_found:
  en: "the building is {value} high, and its system allows {limit}"
  fa: "ارتفاع ساختمان {value} و حداکثر مجاز برای این سیستم {limit} است"
building_height_do:
  en: choose a lateral system that is allowed at this height, and design again
  fa: سیستم باربر جانبی مجاز برای این ارتفاع انتخاب و طراحی تکرار شود
building_seismic_coefficient_found:
  en: "the model's coefficient is {value}, and the least required is {limit}"
  fa: "ضریب زلزله مدل {value} و حداقل لازم {limit} است"
building_seismic_coefficient_do:
  en: "raise the seismic coefficient to at least {limit}, then analyse and design again"
  fa: "ضریب زلزله دست‌کم به {limit} افزایش یابد و تحلیل و طراحی تکرار شود"
storey_drift_found:
  en: "the drift is {value}, and the most allowed is {limit}"
  fa: "تغییر مکان نسبی {value} و حداکثر مجاز {limit} است"
storey_drift_do:
  en: stiffen the structure until the storey drift is within its limit, and analyse again
  fa: سختی جانبی سازه تا رسیدن تغییر مکان نسبی طبقه به حد مجاز افزایش یابد و تحلیل تکرار شود
joint_strong_column_found:
  en: "the columns' moment strengths add up to {value}, and the least required is {limit}"
  fa: "مجموع لنگر مقاوم ستون‌ها {value} و حداقل لازم {limit} است"
joint_shear_found:
  en: "the joint shear is {value}, and the design strength is {limit}"
  fa: "برش اتصال {value} و مقاومت طراحی {limit} است"
drawn_against_model:
  en: "{what} is {drawn} in the drawing and {modelled} in the model"
  fa: "{what} در نقشه {drawn} و در مدل {modelled} است"
