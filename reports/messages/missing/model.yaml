design_preferences: {en: the design code and factors set in the model, fa: آیین‌نامه و ضرایب طراحی تنظیم‌شده در مدل}
stiffness_modifiers: {en: the stiffness modifiers of the model, fa: ضرایب اصلاح سختی در مدل}
framing: {en: the framing type set in the model, fa: نوع قاب تنظیم‌شده در مدل}
design_combinations: {en: the combinations chosen for concrete design in the model, fa: ترکیب‌های انتخاب‌شده برای طراحی بتن در مدل}
case_types: {en: "the type, direction and level of each load case", fa: نوع، راستا و سطح هر حالت بار}
light_live: {en: which live load cases may take the reduced factor, fa: حالت‌های بار زنده‌ای که کاهش ضریب در آن‌ها مجاز است}
project_ductility: {en: the ductility level of the whole building, fa: سطح شکل‌پذیری کل ساختمان}
floor_use: {en: the use of each floor, fa: کاربری هر طبقه}
use: {en: the use of each floor, fa: کاربری هر طبقه}
live_reduced: {en: whether the design reduced the live loads, fa: اعمال یا عدم اعمال کاهش بار زنده در طراحی}
light_partitions: {en: whether the partitions weigh under 0.4 kN/m² of wall, fa: سبک بودن تیغه‌ها (کمتر از ۰٫۴ کیلونیوتن بر مترمربع دیوار)}
