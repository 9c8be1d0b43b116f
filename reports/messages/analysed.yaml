# Our own analysis as the source of a check's forces.
choice: {en: Analyse the model, fa: تحلیل مدل}
choice_auto: {en: If it comes with no forces, fa: اگر نیروها ارائه نشده باشد}
choice_on: {en: "Always, and compare with the given forces", fa: همیشه، همراه با مقایسه با نیروهای ارائه‌شده}
choice_off: {en: Never, fa: هرگز}
working: {en: Analysing the model, fa: تحلیل مدل}
stage: {en: "Analysing the model: {stage}", fa: "تحلیل مدل: {stage}"}
already_loaded:
  en: this project is loaded already; give `analysis` to `load`
  fa: این پروژه قبلاً خوانده شده است؛ گزینه تحلیل (analysis) را هنگام خواندن فایل‌ها (load) بدهید

# Whose forces
from_given: {en: Forces are those given in the project's files., fa: نیروها از فایل‌های ارائه‌شده پروژه خوانده شده است.}
from_none: {en: There are no member forces., fa: نیروهای اعضا در دست نیست.}
from_analysis:
  en: Forces are from Bazbin's own analysis of the model, not from ETABS.
  fa: نیروها از تحلیل مدل در همین نرم‌افزار به دست آمده است، نه از ETABS.
for_the_rest:
  en: "Members that had none ({count}) take those of Bazbin's own analysis."
  fa: "برای {count} عضوی که نیروی آن‌ها ارائه نشده، نیروهای تحلیل نرم‌افزار به کار رفته است."
band:
  en: "On these, a ratio within {percent} % of its limit is left for ETABS's tables to settle."
  fa: "با این نیروها، موردی که کمتر از {percent} درصد با حد مجاز فاصله دارد کنترل‌نشده می‌ماند تا با جدول‌های ETABS تعیین تکلیف شود."
band_with_walls:
  en: "On these, a ratio within {percent} % of its limit is left for ETABS's tables to settle; in walls the margin is wider."
  fa: "با این نیروها، موردی که کمتر از {percent} درصد با حد مجاز فاصله دارد کنترل‌نشده می‌ماند تا با جدول‌های ETABS تعیین تکلیف شود؛ این حاشیه در دیوارها بیشتر است."
compared:
  en: "They agree with Bazbin's own analysis in the members compared ({total})."
  fa: "این نیروها در {total} عضو مقایسه‌شده با تحلیل نرم‌افزار هم‌خوانی دارد."
compared_differ:
  en: "They disagree with Bazbin's own analysis in {count} of the {total} members compared."
  fa: "این نیروها در {count} عضو از {total} عضو مقایسه‌شده با تحلیل نرم‌افزار هم‌خوانی ندارد."
not_compared:
  en: They could not be compared with Bazbin's own analysis, which has none of their load cases for these members.
  fa: مقایسه آن‌ها با تحلیل نرم‌افزار ممکن نشد، زیرا هیچ‌یک از حالت‌های بار آن‌ها برای این اعضا تحلیل نشده است.

# Why there are none
not_analysed: {en: "The model was not analysed: {cause}.", fa: "مدل تحلیل نشد: {cause}."}
withheld:
  en: "Not in the analysis, so the forces that it touches are withheld: {cause}."
  fa: "این مورد در تحلیل نیامده و نیروهای متأثر از آن به کار نرفته است: {cause}."
more_causes:
  en: "Other causes, listed in the report: {count}."
  fa: "{count} علت دیگر در گزارش آمده است."
refused: {en: "{problem}", fa: "{problem}"}
several_models:
  en: "the project has several models ({files})"
  fa: "پروژه چند مدل دارد ({files})"
no_cases:
  en: it has no load case that gives forces in its concrete members
  fa: مدل هیچ حالت باری ندارد که نیروی اعضای بتنی از آن به دست آید
no_memory: {en: there is not enough memory, fa: حافظه کافی نیست}
not_reduced:
  en: "The analysis does not reduce the live loads {names}. A check fails only if it also fails with {share} of them."
  fa: "بارهای زنده {names} در تحلیل کاهش داده نشده‌اند. هر کنترل تنها وقتی غیرقابل قبول است که با {share} برابر این بارها نیز غیرقابل قبول باشد."

# Given forces beside ours
scaled:
  en: "{kind}: the given forces are typically {ratio} times those of Bazbin's analysis. Look for wrong units, or tables of another revision."
  fa: "{kind}: نیروهای ارائه‌شده عموماً {ratio} برابر نیروهای تحلیل نرم‌افزار است. واحد جدول‌ها و تعلق آن‌ها به همین نسخه مدل را بررسی کنید."
disagrees:
  en: >-
    Under {case} the given forces disagree with Bazbin's analysis, most in {member}: {component} is {given} against
    {analysis} {unit}. The tables may be of another revision, or in other units.
  fa: >-
    در {case} نیروهای ارائه‌شده با تحلیل نرم‌افزار هم‌خوانی ندارد. بیشترین اختلاف در {member} است: {component} برابر
    {given} در برابر {analysis} {unit}. ممکن است جدول‌ها از نسخه دیگری از مدل یا با واحد دیگری باشند.
disagrees_more:
  en: "Other cases and combinations under which the given forces disagree: {count}. The JSON lists each member and case."
  fa: "نیروهای ارائه‌شده در {count} حالت یا ترکیب بارگذاری دیگر نیز هم‌خوانی ندارد. فهرست کامل اعضا و حالت‌ها در خروجی JSON است."

# What they leave open
near: {en: Not settled by Bazbin's own forces, fa: کنترل‌هایی که با نیروهای تحلیل نرم‌افزار تعیین تکلیف نمی‌شوند}
other_source:
  en: "The forces are not from the same source (before: {old}; now: {new}), so a change in strength checks may not be the designer's doing."
  fa: "منبع نیروها در دو نوبت یکی نیست (پیش‌تر: {old}؛ اکنون: {new})؛ بنابراین تغییر در کنترل‌های مقاومت ممکن است ناشی از کار طراح نباشد."
source_given: {en: given forces, fa: نیروهای ارائه‌شده}
source_analysis: {en: Bazbin's analysis, fa: تحلیل نرم‌افزار}
source_both: {en: given forces and Bazbin's analysis, fa: نیروهای ارائه‌شده و تحلیل نرم‌افزار}
source_none: {en: no forces, fa: بدون نیرو}
