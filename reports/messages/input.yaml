project_file: {en: Project file, fa: فایل پروژه}
no_such_file: {en: there is no such file, fa: چنین فایلی وجود ندارد}
unreadable: {en: "the file cannot be read ({cause})", fa: "فایل خوانده نمی‌شود ({cause})"}
empty: {en: the file is empty, fa: فایل خالی است}
too_large: {en: "the file is over the limit of {most} MB", fa: "حجم فایل از حد {most} مگابایت بیشتر است"}
not_text: {en: "this is not a text file, whatever its name says", fa: این فایل، برخلاف پسوندش، متنی نیست}
stray_byte:
  en: "the file is UTF-8 but for a damaged character on this line; retype it, and save the file as UTF-8"
  fa: "فایل UTF-8 است اما در این سطر یک نویسه خراب دارد؛ آن را دوباره بنویسید و فایل را با UTF-8 ذخیره کنید"
wrong_type:
  en: "this type of file is not read; give one of {known}"
  fa: "این نوع فایل خوانده نمی‌شود؛ پسوندهای پذیرفته: {known}"
etabs_binary:
  en: "an .EDB file cannot be read; in ETABS use File > Export > ETABS .e2k Text File, or give the .$et beside it"
  fa: "فایل EDB خوانده نمی‌شود؛ در ETABS از مسیر File > Export خروجی e2k بگیرید"
yaml: {en: "this is not valid YAML: {cause}", fa: "نگارش YAML درست نیست: {cause}"}
second_document: {en: "a second YAML document starts here; keep one to a file", fa: سند دوم YAML از اینجا آغاز می‌شود؛ هر فایل باید یک سند داشته باشد}
too_deep: {en: "nested more than {most} levels deep", fa: "تودرتویی از {most} سطح بیشتر است"}
unknown_alias: {en: "the alias *{name} has no anchor before it", fa: "نام مستعار {name} پیش از این تعریف نشده است"}
too_many_aliases: {en: "aliases expand to more than {most} values", fa: "نام‌های مستعار به بیش از {most} مقدار گسترش می‌یابند"}
key_not_text: {en: a key must be plain text, fa: کلید باید متن ساده باشد}
duplicate_key: {en: "the key '{key}' is already given on line {line}", fa: "کلید «{key}» پیش‌تر در سطر {line} آمده است"}
not_a_project:
  en: "this is not a project file: expected keys such as format, defaults and members"
  fa: "این فایل، فایل پروژه نیست: باید بخش‌های قالب (format)، پیش‌فرض‌ها (defaults) و اعضا (members) را داشته باشد"
unknown_format:
  en: "format {value} is not known to this version of Bazbin, which reads format {known}"
  fa: "این نسخه نرم‌افزار قالب {value} را نمی‌شناسد و فقط قالب {known} را می‌خواند"
unknown_key: {en: "unknown key '{key}'{hint}", fa: "کلید «{key}» شناخته نشد{hint}"}
did_you_mean: {en: "; did you mean '{name}'?", fa: "؛ آیا منظور «{name}» است؟"}
not_a_choice: {en: "'{value}' is not one of {choices}", fa: "«{value}» معتبر نیست؛ مقادیر مجاز: {choices}"}
expected_missing: {en: this key is required, fa: این کلید الزامی است}
expected_string: {en: expected a word or name, fa: باید یک واژه یا نام باشد}
expected_bool: {en: expected true or false, fa: باید «بله» یا «خیر» باشد}
expected_float: {en: expected a number, fa: باید عدد باشد}
expected_int: {en: expected a whole number, fa: باید عدد صحیح باشد}
expected_list: {en: expected a list, fa: باید فهرست باشد}
expected_tuple: {en: expected a list, fa: باید فهرست باشد}
expected_dict: {en: expected keys with values, fa: باید به شکل «کلید و مقدار» باشد}
expected_model: {en: expected keys with values, fa: باید به شکل «کلید و مقدار» باشد}
invalid: {en: "{cause}", fa: "مقدار نادرست است ({cause})"}
units_example:
  en: "name a unit for each measure, as in {{length: cm, force: tonf, moment: tonf-m, stress: kgf/cm2}}"
  fa: "برای هر کمیت یک واحد بنویسید، مانند {{length: cm, force: tonf, moment: tonf-m, stress: kgf/cm2}}"
moment_unit_too:
  en: "the force unit is changed, so name the moment unit too, as in 'moment: tonf-m'"
  fa: "واحد نیرو تغییر کرده است؛ واحد لنگر را هم بنویسید، مانند moment: tonf-m"
force_row_example:
  en: "a row needs at least one force, as in {{combo: U1, at: left, M3: -180, V2: 140}}"
  fa: "هر ردیف دست‌کم یک نیرو لازم دارد، مانند {{combo: U1, at: left, M3: -180, V2: 140}}"
duplicate_id: {en: "duplicate id '{id}', first used at {first}", fa: "شناسه «{id}» تکراری است و نخست در {first} آمده است"}
no_kind:
  en: "no file says what kind of member this is; check its id, or give one of {choices}"
  fa: "نوع این عضو در هیچ فایلی نیامده است؛ شناسه را بررسی کنید یا یکی از این‌ها را بنویسید: {choices}"
not_in_model:
  en: These members are not in the ETABS model, and are checked as members of their own. If one of the model's was meant, correct the id.
  fa: این اعضا در مدل ETABS نیستند و به‌صورت عضو مستقل کنترل شده‌اند. اگر منظور یکی از اعضای مدل بوده است، شناسه را اصلاح کنید.
two_kinds: {en: "it is a {kind} here and a {other} in another file", fa: "نوع عضو اینجا {kind} و در فایل دیگر {other} است"}
unknown_member: {en: "there is no member '{id}'{hint}", fa: "عضوی با شناسه «{id}» وجود ندارد{hint}"}
no_members: {en: there is no concrete member to check, fa: هیچ عضو بتنی برای کنترل یافت نشد}
conflict:
  en: "conflict: {value} here, but {other} at {origin}"
  fa: "مغایرت: اینجا {value} است ولی در {origin} برابر {other} است"
overruled:
  en: "{key} is taken from {file}, in place of the value that the model gave."
  fa: "مقدار {key} به‌جای مقدار به‌دست‌آمده از مدل، از {file} گرفته شده است."
unknown_type: {en: "there is no type '{name}' under types{hint}", fa: "تیپی با نام «{name}» در بخش تیپ‌ها (types) تعریف نشده است{hint}"}
prefer_last:
  en: "correct one of each pair, or go on with --prefer-last: the file named last then wins, and the report lists what it overruled"
  fa: "یکی از دو مقدار را اصلاح کنید، یا با گزینه اولویت فایل آخر (--prefer-last) ادامه دهید؛ در این صورت مقادیر کنارگذاشته در گزارش می‌آید"
preferred:
  en: "Conflict in {key}: {value} from {origin} is used, in place of {other} from {other_origin} (--prefer-last)."
  fa: "مغایرت در {key}: مقدار {value} از {origin} به‌جای {other} از {other_origin} به کار رفت، زیرا آخرین فایل ملاک قرار گرفته است."
default_not_used:
  en: "The default {key} of {value} at {origin} is not used where {file} states another value."
  fa: "مقدار پیش‌فرض {key} برابر {value} در {origin}، برای اعضایی که {file} مقدار دیگری داده است به کار نرفت."
too_many_members: {en: "there are more than {most} members", fa: "تعداد اعضا از {most} بیشتر است"}
too_many_items: {en: "a list may hold {most} members or other items", fa: "هر فهرست حداکثر می‌تواند {most} مورد داشته باشد"}
too_many_forces: {en: "there are more than {most} rows of forces", fa: "تعداد ردیف‌های نیرو از {most} بیشتر است"}
too_many_values:
  en: "the file holds more than {most} values; give forces as tables, or split it"
  fa: "فایل بیش از {most} مقدار دارد؛ نیروها را در جدول بدهید یا فایل را چند بخش کنید"
long_line: {en: "the line is longer than {most} characters", fa: "طول سطر از {most} نویسه بیشتر است"}
open_quote: {en: a quotation mark here is not closed at the end of its cell, fa: علامت نقل‌قول این سطر در پایان خانه‌اش بسته نشده است}
damaged_workbook:
  en: this workbook is damaged, or is no Excel file; open it in Excel and save it as .xlsx
  fa: این فایل آسیب دیده است یا فایل اکسل نیست؛ آن را در اکسل باز و با قالب xlsx ذخیره کنید
locked_workbook: {en: this workbook needs a password; save a copy without one, fa: این فایل گذرواژه دارد؛ نسخه‌ای بدون گذرواژه ذخیره کنید}
unpacks_too_large: {en: "it unpacks to over the limit of {most} MB", fa: "حجم بازشده فایل از حد {most} مگابایت بیشتر است"}
too_many_cells: {en: "the sheet has more than {most} cells; split it", fa: "برگه بیش از {most} خانه دارد؛ آن را چند بخش کنید"}
far_corner:
  en: the sheet reaches this far but is mostly empty; delete the stray cell far from the table (Ctrl+End finds it)
  fa: برگه تا این خانه ادامه دارد ولی بیشتر آن خالی است؛ خانه دورافتاده را پاک کنید (با Ctrl+End پیدا می‌شود)
too_many_errors:
  en: "more than {most} cells hold errors, or formulas with no saved result"
  fa: "بیش از {most} خانه، خطا یا فرمول بدون نتیجه ذخیره‌شده دارند"
unfactored_row:
  en: "'{name}' is a load case, but these rows must be factored combinations; give unfactored cases as ETABS's Element Forces table, and Bazbin combines them"
  fa: "«{name}» یک حالت بار است، ولی این ردیف‌ها باید ترکیب ضریب‌دار باشند؛ حالت‌های بدون ضریب را با جدول Element Forces نرم‌افزار ETABS بدهید تا نرم‌افزار آن‌ها را ترکیب کند"
damaged_zip:
  en: this is no zip file, or it is damaged or packed by a rare method; unpack it and give the folder
  fa: این فایل zip نیست، آسیب دیده یا با روشی نامعمول فشرده شده است؛ آن را باز کنید و پوشه را بدهید
locked_zip: {en: this zip needs a password; unpack it and give the folder, fa: این فایل فشرده گذرواژه دارد؛ آن را باز کنید و پوشه را بدهید}
zip_twice: {en: "it holds two files named {name}", fa: "دو فایل با نام {name} در آن است"}
zip_too_many: {en: "it holds more than {most} files", fa: "تعداد فایل‌های آن از {most} بیشتر است"}
zip_outside: {en: "the path {name} leads outside it, or too deep", fa: "مسیر {name} به بیرون از آن می‌رود یا بیش از اندازه تودرتو است"}
lock_file:
  en: "this is Excel's lock file for an open workbook; give {name} itself"
  fa: "این یک فایل موقت اکسل است؛ فایل اصلی {name} را بدهید"
yaml_tab: {en: this line is indented with a tab; use spaces, fa: تورفتگی این سطر با کلید Tab است؛ از فاصله استفاده کنید}
yaml_comma: {en: "this line has a Persian comma between its keys; use ','", fa: "میان کلیدهای این سطر ویرگول فارسی آمده است؛ ویرگول انگلیسی (,) بگذارید"}
yaml_mark:
  en: this line has an invisible mark of direction; retype its beginning
  fa: این سطر نویسه نامرئیِ جهت نوشتار دارد؛ ابتدای آن را دوباره تایپ کنید
decimal_comma:
  en: "the comma in {number} separates two keys; write {meant}"
  fa: "ویرگول در {number} جداکننده دو کلید خوانده می‌شود؛ بنویسید {meant}"
more_problems: {en: "and {count} more problems", fa: "و {count} خطای دیگر"}
drawing_differs:
  en: "The drawing differs from the model in {what}: {drawn} is drawn, and the model has {modelled}."
  fa: "مغایرت نقشه با مدل در {what}: در نقشه {drawn} و در مدل {modelled} است."
drawing_outranked:
  en: "{difference} The model's value was checked, since its file was named last: name the drawing last, to check what is drawn."
  fa: "{difference} چون فایل مدل آخر آمده، مقدار مدل کنترل شده است؛ برای کنترل مقدار نقشه، فایل آن را پس از مدل بیاورید."
weaker_default:
  en: "{difference} The drawing's value is the project's default, which may be meant for other members: state it on these, or on those alone."
  fa: "{difference} مقدار نقشه پیش‌فرض پروژه است و ممکن است برای اعضای دیگر آمده باشد؛ آن را برای این اعضا، یا تنها برای آن اعضا، جداگانه وارد کنید."
in_mm: {en: "{value} mm", fa: "{value} میلی‌متر"}
in_mpa: {en: "{value} MPa", fa: "{value} مگاپاسکال"}
as_modelled: {en: "{what} {value}", fa: "{what} {value}"}
match_model:
  en: "Correct the drawing to the model ({wanted}), or analyse and design the model again as drawn"
  fa: "نقشه مطابق مدل اصلاح شود ({wanted})، یا مدل با مشخصات نقشه دوباره تحلیل و طراحی شود"
