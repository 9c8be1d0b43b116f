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
force: {en: the factored force, fa: نیروی وارده}
moment: {en: the factored moment, fa: لنگر وارده}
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
building_drift_coefficient_do:
  en: "raise the seismic coefficient of the drift cases to at least {limit}, and check the drift again"
  fa: "ضریب زلزله حالت‌های بار کنترل تغییر مکان دست‌کم به {limit} افزایش یابد و تغییر مکان دوباره کنترل شود"
building_distribution_do:
  en: "raise the exponent k of the static load cases to at least {limit}, and analyse again"
  fa: "توان k در حالت‌های بار استاتیکی زلزله دست‌کم {limit} شود و تحلیل تکرار شود"
building_vertical_do:
  en: add the vertical earthquake to the design combinations, and design again
  fa: مؤلفه قائم زلزله در ترکیب‌های طراحی منظور و طراحی تکرار شود
building_vertical_found:
  en: "the model applies {value} of the dead load, and the least required is {limit}"
  fa: "ضریب بار مرده بابت زلزله قائم در مدل {value} و حداقل لازم {limit} است"
building_eccentricity_do:
  en: "apply an accidental eccentricity of at least {limit} to each side, then analyse and design again"
  fa: "برون‌مرکزی اتفاقی دست‌کم {limit} در هر دو سو اعمال و تحلیل و طراحی تکرار شود"
storey_amplified_eccentricity_do:
  en: amplify the accidental eccentricity of these storeys, then analyse and design again
  fa: برون‌مرکزی اتفاقی این طبقات بزرگ‌نمایی و تحلیل و طراحی تکرار شود
storey_stability_do:
  en: stiffen these storeys until the stability index is within its limit, and analyse again
  fa: سختی جانبی این طبقات تا رسیدن شاخص پایداری به حد مجاز افزایش یابد و تحلیل تکرار شود
storey_p_delta_found: {en: "the stability index calls for it, and the model has none", fa: با توجه به شاخص پایداری، اثر پی-دلتا باید منظور شود ولی در مدل منظور نشده است}
storey_p_delta_do: {en: "include P-Δ effects, then analyse and design again", fa: اثر پی-دلتا در مدل منظور و تحلیل و طراحی تکرار شود}
building_p_delta_load_do:
  en: take P-Δ effects under the full gravity load, then analyse and design again
  fa: اثر پی-دلتا با بار ثقلی کامل منظور و تحلیل و طراحی تکرار شود
building_spectrum_do:
  en: raise the model's spectrum to the standard's, then analyse and design again
  fa: طیف مدل مطابق طیف استاندارد اصلاح و تحلیل و طراحی تکرار شود
building_modal_mass_do:
  en: "add modes until they move at least {limit} of the mass, and analyse again"
  fa: "تعداد مودها تا مشارکت دست‌کم {limit} جرم افزایش یابد و تحلیل تکرار شود"
building_mass_source_do:
  en: correct the loads of the mass source, then analyse and design again
  fa: بارهای منظورشده در وزن مؤثر لرزه‌ای اصلاح و تحلیل و طراحی تکرار شود
building_analysis_method_found:
  en: the static method is not allowed for this building, and the design combinations have no response spectrum
  fa: روش استاتیکی برای این ساختمان مجاز نیست و ترکیب‌های طراحی مدل بار طیفی ندارد
storey_amplified_eccentricity_found:
  en: "the model applies {value} of the plan's width, and the least required is {limit}"
  fa: "نسبت برون‌مرکزی به بعد پلان در مدل {value} و حداقل لازم {limit} است"
building_analysis_method_do: {en: "analyse the building dynamically, and design again", fa: سازه به روش دینامیکی تحلیل و طراحی تکرار شود}
building_separation_do: {en: "widen the separation to at least {limit}", fa: "عرض درز انقطاع دست‌کم به {limit} افزایش یابد"}
building_loaded_to_roof_do:
  en: apply the earthquake up to the roof, then analyse and design again
  fa: بار زلزله تا تراز بام اعمال و تحلیل و طراحی تکرار شود
building_loaded_from_base_do:
  en: apply the earthquake from the seismic base, then analyse and design again
  fa: بار زلزله از تراز پایه اعمال و تحلیل و طراحی تکرار شود
building_system_ductility_found:
  en: "members with less ductility than the system needs: {value}"
  fa: "شکل‌پذیری {value} عضو کمتر از شکل‌پذیری لازم برای این سیستم است"
building_system_ductility_do:
  en: design the members for the ductility that the system assumes
  fa: اعضا با سطح شکل‌پذیری مفروض سیستم باربر جانبی طراحی شوند
model_floor_load_do: {en: "apply the dead load to these floors, then analyse and design again", fa: بار مرده این سقف‌ها اعمال و تحلیل و طراحی تکرار شود}
model_diaphragm_do: {en: "assign a diaphragm to these floors, then analyse and design again", fa: به این سقف‌ها دیافراگم اختصاص یابد و تحلیل و طراحی تکرار شود}
model_live_load_do: &live
  en: raise the live load of these floors to that of their use, then analyse and design again
  fa: بار زنده این سقف‌ها متناسب با کاربری افزایش یابد و تحلیل و طراحی تکرار شود
model_live_load_least_do: *live
building_redundancy_found:
  en: "the model's coefficient is {value}, and the least required with the redundancy factor is {limit}"
  fa: "ضریب زلزله مدل {value} و حداقل لازم با احتساب ضریب نامعینی {limit} است"
building_redundancy_do:
  en: apply the redundancy factor to the earthquake load, then analyse and design again
  fa: ضریب نامعینی در بار زلزله اعمال و تحلیل و طراحی تکرار شود
