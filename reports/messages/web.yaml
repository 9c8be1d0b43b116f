# The pages of `bazbin serve`.
bazbin: {en: Bazbin, fa: بازبین}
skip: {en: Skip to the content, fa: پرش به محتوا}
projects: {en: Projects, fa: پروژه‌ها}
project: {en: Project, fa: مشخصات پروژه}
rules: {en: Rules, fa: ضوابط}
office: {en: Office, fa: دفتر}
needs_script: {en: This page needs JavaScript., fa: این صفحه به جاوااسکریپت نیاز دارد.}
working: {en: Working…, fa: در حال انجام…}
save: {en: Save, fa: ذخیره}
remove: {en: Remove, fa: حذف}
close: {en: Close, fa: بستن}
optional: {en: optional, fa: اختیاری}
all: {en: All, fa: همه}
previous: {en: Previous, fa: قبلی}
next: {en: Next, fa: بعدی}
range: {en: "{first} to {last} of {total}", fa: "{first} تا {last} از {total}"}

welcome: {en: "Plan review, from first submission to approval", fa: کنترل نقشه، از اولین نوبت تا تأیید}
step_upload:
  en: Drop in the ETABS model, and its tables of forces if you have them.
  fa: مدل ETABS را بارگذاری کنید؛ اگر جدول‌های نیرو را دارید، آن‌ها را هم اضافه کنید.
step_schedule:
  en: Download the bar schedule, fill it in from the drawings, and add it.
  fa: جدول میلگردگذاری را دریافت کنید، از روی نقشه‌ها پر کنید و به پروژه اضافه کنید.
step_notice:
  en: See what fails and why, and send the designer the correction notice.
  fa: مغایرت‌ها و علت هر یک را ببینید و برگه عودت را برای طراح بفرستید.
step_compare:
  en: Add the corrected files, and see what has been fixed.
  fa: فایل‌های اصلاح‌شده را اضافه کنید و ببینید چه مواردی رفع شده است.
try_example: {en: Try the example building, fa: آزمایش با ساختمان نمونه}
example_name: {en: Example building, fa: ساختمان نمونه}
blank_schedule: {en: Blank bar schedule, fa: جدول میلگردگذاری خام}
new_project: {en: New project, fa: پروژه جدید}
project_name: {en: Project name, fa: نام پروژه}
file_number: {en: File number, fa: شماره پرونده}
drop: {en: "Drop the files here, or click to choose", fa: فایل‌ها را اینجا رها کنید، یا برای انتخاب کلیک کنید}
drop_types:
  en: "ETABS model (e2k), tables and bar schedule (xlsx, csv), project file (yaml), or a zip of them"
  fa: مدل ETABS با قالب e2k، جدول نیروها و میلگردها با قالب xlsx یا csv، و فایل پروژه با قالب yaml؛ یا همه با هم در یک فایل zip
from_files: {en: As the files say, fa: طبق فایل‌ها}
code_from_files: {en: "{code}, unless the files say", fa: "پیش‌فرض: {code}"}
trust_model_ties: {en: Trust the model's column ties, fa: تنگ ستون‌ها از مدل خوانده شود}
trust_model_ties_hint:
  en: They are often only the program's defaults.
  fa: تنگ‌های مدل اغلب تنها مقدار پیش‌فرض نرم‌افزارند.
prefer_last: {en: "Where files disagree, the last one wins", fa: در تناقض میان فایل‌ها، آخرین فایل ملاک باشد}
prefer_last_hint:
  en: The model always counts as the first. The report lists what was overruled.
  fa: مدل همیشه نخستین فایل به شمار می‌آید. مقدارهای کنارگذاشته در گزارش می‌آید.
check: {en: Check, fa: شروع کنترل}
sending: {en: Sending the files, fa: بارگذاری فایل‌ها}
waiting: {en: Waiting for another check to end, fa: در انتظار پایان کنترل دیگر}

rounds: {en: Rounds, fa: نوبت‌های کنترل}
round: {en: "Round {number}", fa: "نوبت {number}"}
new_round: {en: Add or replace files, fa: افزودن یا جایگزینی فایل‌ها}
earlier_round: {en: This is not the latest round., fa: این آخرین نوبت کنترل نیست.}
round_lead:
  en: Ticked files are kept. Untick a file that a new one of another name replaces.
  fa: فایل‌های تیک‌دار می‌مانند. اگر فایلی با نام دیگر جایگزین می‌شود، تیک آن را بردارید.
kept: {en: kept, fa: می‌ماند}
dropped: {en: replaced or left out, fa: جایگزین یا کنار گذاشته می‌شود}
files_of: {en: "Files of round {number}", fa: "فایل‌های نوبت {number}"}
discard: {en: Remove this project, fa: حذف این پروژه}
discard_sure:
  en: Remove this project with all its rounds? It is moved to the folder trash, inside the data folder.
  fa: این پروژه با همه نوبت‌هایش حذف شود؟ پروژه به سطل بازیافتِ پوشه داده‌ها منتقل می‌شود.
tab_verdict: {en: Verdict, fa: نتیجه}
tab_members: {en: Plans and members, fa: پلان‌ها و اعضا}
tab_changes: {en: Comparison, fa: مقایسه با نوبت پیش}
tab_waivers: {en: Waivers, fa: موارد پذیرفته‌شده}
tab_audit: {en: Edition audit, fa: مقایسه ویرایش‌ها}
tab_files: {en: Files, fa: فایل‌ها}

checked_again:
  en: "This round was first checked by Bazbin {version}. The program or its rules have changed since, and this is today's result."
  fa: "این نوبت نخست با نسخه {version} نرم‌افزار کنترل شده بود. نرم‌افزار یا ضوابط از آن زمان تغییر کرده و نتیجه نمایش‌داده‌شده با نسخه فعلی است."
supply_lead:
  en: Bars and details go in the schedule; forces come from the tables exported by ETABS. Add them with “Add or replace files”.
  fa: میلگردها و جزئیات در جدول میلگردگذاری وارد می‌شود و نیروها از جدول‌های خروجی ETABS می‌آید. آن‌ها را با «افزودن یا جایگزینی فایل‌ها» اضافه کنید.
downloads: {en: Downloads, fa: دریافت}
report: {en: Check report, fa: گزارش کنترل}
notice: {en: Correction notice, fa: برگه عودت}
schedule: {en: Bar schedule to fill, fa: جدول میلگردگذاری برای تکمیل}
workbook: {en: Findings workbook, fa: فایل اکسل نتایج}
json: {en: Findings as data, fa: داده خام نتایج}
report_also: {en: "The report also comes:", fa: "گزارش به شکل‌های دیگر:"}
both_languages: {en: in both languages, fa: دوزبانه}
full_html: {en: with every calculation, fa: با همه محاسبات}

story: {en: Storey, fa: طبقه}
kind: {en: Kind, fa: نوع عضو}
status: {en: Status, fa: وضعیت}
member: {en: Member, fa: عضو}
zoom: {en: Enlarge, fa: بزرگ‌نمایی}
clear: {en: Clear the filters, fa: حذف فیلترها}
no_plan: {en: "These members have no coordinates, so there is no plan.", fa: این اعضا مختصات ندارند و پلانی رسم نمی‌شود.}
no_findings: {en: Nothing matches., fa: موردی یافت نشد.}
pick_member:
  en: Choose a member on the plan or in the list, to see its section and its worked clauses.
  fa: برای دیدن مقطع و محاسبات هر عضو، آن را در پلان یا فهرست انتخاب کنید.
drawings_must: {en: "What the drawings must show:", fa: "آنچه نقشه باید نشان دهد:"}
search_rules: {en: Clause or words, fa: شماره بند یا واژه}

audit_lead:
  en: Checks this round under two editions, and shows what newly fails or passes, and why.
  fa: این نوبت با دو ویرایش کنترل می‌شود تا روشن شود کدام نتیجه‌ها و به چه علت تغییر می‌کنند.
audit_from: {en: From, fa: ویرایش مبدأ}
audit_to: {en: To, fa: ویرایش مقصد}
earthquake_level: {en: Level of the earthquake cases (E), fa: سطح حالت‌های بار زلزله}
level_strength: {en: "Strength (Standard 2800, 4th edition)", fa: سطح مقاومت (ویرایش چهارم استاندارد ۲۸۰۰)}
level_working: {en: "Working stress (Standard 2800, 3rd edition)", fa: سطح تنش مجاز (ویرایش سوم استاندارد ۲۸۰۰)}
run_audit: {en: Run the audit, fa: شروع مقایسه}

first_round:
  en: This is the first round. Add the corrected files, and this page will show what has been fixed.
  fa: این نخستین نوبت است. فایل‌های اصلاح‌شده را اضافه کنید تا موارد رفع‌شده در این صفحه بیاید.
against: {en: "Round {new} against round {old}", fa: "نوبت {new} در مقایسه با نوبت {old}"}
comparison_pdf: {en: This comparison as a PDF, fa: دریافت گزارش مقایسه}
see_verdict: {en: See all that this round needs, fa: دیدن نتیجه کامل این نوبت}

waive: {en: Waive this finding…, fa: پذیرش این مورد با نظر مهندس کنترل‌کننده…}
waive_now: {en: Waive, fa: ثبت پذیرش}
your_name: {en: Your name, fa: نام شما}
waive_hint:
  en: "It will show as waived, never as a pass, and lapses if the member, its forces or the rule change."
  fa: این مورد «پذیرفته با نظر مهندس کنترل‌کننده» نشان داده می‌شود، نه «قابل قبول»، و با تغییر عضو، نیروها یا ضابطه از اعتبار می‌افتد.
withdraw: {en: Withdraw, fa: لغو پذیرش}
withdraw_sure: {en: "Withdraw this waiver?", fa: این پذیرش لغو شود؟}
withdraw_all_sure: {en: "Withdraw the waivers of all these members?", fa: پذیرش همه این اعضا لغو شود؟}
members_count: {en: "Members: {count}", fa: "{count} عضو"}
no_waivers:
  en: Nothing is waived. To waive a finding, open its member under “Plans and members”.
  fa: موردی پذیرفته نشده است. برای پذیرش یک مورد، عضو آن را در «پلان‌ها و اعضا» باز کنید.
closed_round:
  en: Only the latest round can be changed. Load the page again.
  fa: تنها آخرین نوبت را می‌توان تغییر داد. صفحه را دوباره بارگذاری کنید.

see_group: {en: "Waive all {count} of this rule at once", fa: "پذیرش یکجای هر {count} مورد این ضابطه"}
waive_group_fail: {en: "Waive these {count} failures at once…", fa: "پذیرش یکجای این {count} مغایرت…"}
waive_group_unchecked: {en: "Accept these {count} unchecked findings at once…", fa: "پذیرش یکجای این {count} مورد کنترل‌نشده…"}

tab_comments: {en: Comments and manual checks, fa: نظرها و کنترل دستی}
new_comment: {en: New comment, fa: نظر جدید}
comment_number: {en: "Comment {number}", fa: "نظر {number}"}
comment_text: {en: Your comment, fa: متن نظر}
comment_hint:
  en: It goes into the correction notice, and the design does not pass until you close it. To comment on members, open them under “Plans and members”.
  fa: نظر شما در برگه عودت می‌آید و تا رفع آن را تأیید نکنید، طرح قابل قبول اعلام نمی‌شود. برای نظر درباره اعضا، آن‌ها را در «پلان‌ها و اعضا» باز کنید.
add_comment: {en: Add the comment, fa: ثبت نظر}
comment_on_member: {en: Comment on this member…, fa: ثبت نظر درباره این عضو…}
comment_on_group: {en: Comment on these members…, fa: ثبت نظر درباره این اعضا…}
no_comments: {en: There are no comments., fa: نظری ثبت نشده است.}
enter_reply: {en: "Enter the designer's reply…", fa: ثبت پاسخ طراح…}
note: {en: Note (optional), fa: توضیح (اختیاری)}
close_comment: {en: Close as settled, fa: تأیید رفع}
reopen_comment: {en: Reopen, fa: بازگشایی}
closed_by: {en: "Closed:", fa: "تأیید رفع:"}
manual_lead:
  en: Bazbin does not compute these. One that is not met goes into the correction notice, and keeps the design from passing.
  fa: نرم‌افزار این ضوابط را محاسبه نمی‌کند. ضابطه‌ای که «رعایت نشده» ثبت شود در برگه عودت می‌آید و مانع قابل قبول شدن طرح است.
answered: {en: "{count} of {total} answered", fa: "{count} از {total} مورد کنترل شده"}
unanswer: {en: Withdraw the answer, fa: حذف نتیجه}

tab_readings: {en: Readings, fa: تفسیر بندها}
readings_lead:
  en: These clauses can be read in two ways, and a member between the two stays unchecked. Choose once for this project, or for every project of the office; the project's choice prevails. The report says who chose.
  fa: این بندها دو تفسیر دارند و عضوی که نتیجه‌اش به تفسیر بستگی دارد کنترل‌نشده می‌ماند. تفسیر را یک بار برای این پروژه یا برای همه پروژه‌های دفتر انتخاب کنید؛ تفسیر پروژه مقدم است. نام انتخاب‌کننده در گزارش می‌آید.
unasked_lead:
  en: No question below settles these. Open each to give the data that it asks for, or to accept its members at once.
  fa: این موارد با پرسش‌های زیر تعیین تکلیف نمی‌شوند. هر یک را باز کنید و داده خواسته‌شده را بدهید، یا اعضای آن را یکجا بپذیرید.
choose_readings: {en: Choose readings, fa: انتخاب تفسیر بندها}
may_settle: {en: "May settle up to {count} checks", fa: "نتیجه حداکثر {count} کنترل به آن بستگی دارد"}
choose_for_project: {en: Choose for this project, fa: انتخاب برای این پروژه}
choose_for_office: {en: Choose for the whole office, fa: انتخاب برای همه پروژه‌های دفتر}
chosen_for_project: {en: "For this project, by {name} on {date}:", fa: "تفسیر این پروژه، به انتخاب {name} در {date}:"}
chosen_for_office: {en: "For the office, by {name} on {date}:", fa: "تفسیر دفتر، به انتخاب {name} در {date}:"}
unchoose: {en: Withdraw, fa: لغو}

tab_history: {en: History, fa: سابقه}
and_more: {en: "and {count} more", fa: "و {count} عضو دیگر"}
outdated: {en: Open to check again, fa: برای کنترل دوباره باز کنید}
outdated_hint:
  en: The program, its rules or the office's readings have changed since this verdict was worked out.
  fa: از آخرین کنترل، نرم‌افزار، ضوابط یا تفسیرهای دفتر تغییر کرده است.
which_round: {en: "What are these files?", fa: این فایل‌ها مربوط به کدام نوبت است؟}
same_round: {en: "More of round {number}", fa: "تکمیل همین نوبت ({number})"}
same_round_hint:
  en: Such as the filled schedule, the forces, or a correction of your own.
  fa: مانند جدول میلگردگذاری تکمیل‌شده، جدول نیروها، یا اصلاح داده‌ای که خودتان وارد کرده‌اید.
next_round: {en: "The designer has resubmitted: round {number}", fa: "طراح طرح را اصلاح کرده است: نوبت {number}"}
next_round_hint:
  en: The last round stays as it is, and the two are compared.
  fa: نوبت پیشین بدون تغییر می‌ماند و دو نوبت با هم مقایسه می‌شوند.

proposal_lead:
  en: With no drawings yet, Bazbin can propose bars from the forces. It takes a minute or so.
  fa: اگر هنوز نقشه‌ای در دست نیست، نرم‌افزار می‌تواند بر پایه نیروها میلگردگذاری پیشنهاد کند. این کار حدود یک دقیقه طول می‌کشد.
unaccepted_lead:
  en: A workbook of this round holds proposed bars that nobody has accepted.
  fa: یکی از فایل‌های این نوبت میلگردگذاری پیشنهادی دارد که هنوز پذیرفته نشده است.
accept_sure:
  en: "Accept the proposed bars? The verdict will be on them, and not on the designer's drawings."
  fa: میلگردگذاری پیشنهادی پذیرفته شود؟ در این صورت نتیجه کنترل بر پایه آن خواهد بود، نه بر پایه نقشه‌های طراح.
accept_proposal: {en: I accept the proposed bars, fa: میلگردگذاری پیشنهادی را می‌پذیرم}
accept_proposal_hint:
  en: When the drawings come, untick this and the proposed workbook.
  fa: با رسیدن نقشه‌های طراح، تیک این گزینه و تیک جدول پیشنهادی را بردارید.

site: {en: Site and lateral system, fa: ساختگاه و سیستم باربر جانبی}
site_lead:
  en: For the checks of Standard 2800. Leave out what the files already say.
  fa: برای کنترل‌های استاندارد ۲۸۰۰. آنچه در فایل‌ها آمده است لازم نیست دوباره وارد شود.
usual: {en: Default, fa: پیش‌فرض}
no_seismic: {en: Do not check, fa: کنترل نشود}
floors: {en: Use of the floors, fa: کاربری طبقات}
floors_lead:
  en: For the checks of the model's loads. One use holds for every floor but the roof; give uses by storey in the schedule.
  fa: برای کنترل بارهای مدل. این کاربری برای همه طبقات به‌جز بام در نظر گرفته می‌شود؛ اگر کاربری طبقات یکسان نیست، آن را در جدول میلگردگذاری وارد کنید.
field_model_use: {en: Use, fa: کاربری}
field_model_live_reduced: {en: The design reduced the live loads, fa: بار زنده در طراحی کاهش یافته است}
field_model_light_partitions: {en: Partitions weigh under 0.4 kN/m² of wall, fa: تیغه‌ها سبک‌تر از ۰٫۴ کیلونیوتن بر مترمربع‌اند}
use_residential: {en: Residential, fa: مسکونی}
use_hotel: {en: Hotel, fa: هتل}
use_office: {en: Office, fa: اداری}
use_classroom: {en: Classroom, fa: کلاس درس}
use_ward: {en: Hospital ward, fa: اتاق بستری}
use_shop: {en: Shop, fa: فروشگاه}
use_upper_shop: {en: Shop on an upper floor, fa: فروشگاه در طبقات بالا}
use_parking: {en: Parking, fa: پارکینگ}
use_assembly: {en: Assembly, fa: محل اجتماع}
field_seismic_code: {en: Seismic code, fa: آیین‌نامه زلزله}
field_site_zone: {en: Hazard zone, fa: پهنه خطر نسبی زلزله}
field_site_soil: {en: Soil type, fa: نوع زمین}
field_site_importance: {en: Importance factor, fa: ضریب اهمیت}
field_site_Ss: {en: "Ss, in g (fifth edition)", fa: شتاب طیفی Ss (ویرایش پنجم)}
field_site_S1: {en: "S1, in g (fifth edition)", fa: شتاب طیفی S1 (ویرایش پنجم)}
field_system_x: {en: System along X, fa: سیستم باربر در راستای X}
field_system_y: {en: System along Y, fa: سیستم باربر در راستای Y}
field_system_infill: {en: Infill walls restrain the frames, fa: جداگرها مانع حرکت قاب‌ها هستند}
zone_1: {en: "1: very high", fa: "۱: خیلی زیاد"}
zone_2: {en: "2: high", fa: "۲: زیاد"}
zone_3: {en: "3: moderate", fa: "۳: متوسط"}
zone_4: {en: "4: low", fa: "۴: کم"}
system_moment_frame: {en: Moment frame, fa: قاب خمشی}
system_dual: {en: Dual, fa: دوگانه}
system_building_frame: {en: Building frame, fa: قاب ساختمانی}
system_bearing_wall: {en: Bearing walls, fa: دیوارهای باربر}
system_cantilever: {en: Cantilever, fa: کنسولی}
system_yes: {en: "Yes", fa: بله}
system_no: {en: "No", fa: خیر}

office_lead:
  en: These head and close the reports and correction notices. Each project's file number is set under its “Files”.
  fa: این مشخصات در سربرگ و بخش امضای گزارش‌ها و برگه‌های عودت می‌آید. شماره پرونده هر پروژه در بخش «فایل‌ها»ی همان پروژه وارد می‌شود.
office_name: {en: Name of the office, fa: نام دفتر یا سازمان}
logo: {en: Logo (PNG or JPEG), fa: نشان (با قالب PNG یا JPEG)}
remove_logo: {en: Remove the logo, fa: حذف نشان}
signatories: {en: Signatories, fa: امضاکنندگان}
role: {en: Role, fa: سمت}
person: {en: Name, fa: نام و نام خانوادگی}
licence: {en: Licence number, fa: شماره پروانه اشتغال}
saved: {en: Saved., fa: ذخیره شد.}

# In the terminal.
serving: {en: "Bazbin is at {url} (Ctrl+C stops it)", fa: "نرم‌افزار بازبین در این نشانی در دسترس است: {url} (توقف با Ctrl+C)"}
kept_in: {en: "Reviews are kept in {path}", fa: "پروژه‌ها در این پوشه نگهداری می‌شود: {path}"}
open_to_network:
  en: "WARNING: there is no password. Anyone who can reach this address can read and change every review. Make an account, on the page or with: {command}"
  fa: "هشدار: گذرواژه‌ای تعیین نشده است. هر کس به این نشانی دسترسی داشته باشد می‌تواند همه پروژه‌ها را ببیند و تغییر دهد. در صفحه «کاربران» یا با این فرمان حساب کاربری بسازید: {command}"
unencrypted:
  en: Passwords and reviews cross the network unencrypted. Put a TLS proxy in front, as docs/web.md shows.
  fa: گذرواژه‌ها و اطلاعات پروژه‌ها بدون رمزنگاری از شبکه می‌گذرند. طبق راهنما، نرم‌افزار را پشت یک پراکسی رمزنگاری‌شده اجرا کنید.
already_serving:
  en: "Bazbin already serves this data folder, at {url}. No second server was started."
  fa: "نرم‌افزار هم‌اکنون روی این پوشه داده‌ها در حال اجراست و دوباره اجرا نشد. نشانی آن: {url}"
bad_public_url:
  en: "'{url}' should be a scheme and a host with no path, such as https://bazbin.example"
  fa: "نشانی «{url}» باید تنها نام میزبان داشته باشد و مسیر نداشته باشد، مانند https://bazbin.example"
cannot_listen:
  en: "cannot listen here ({cause}); Bazbin may be running already, or choose another --port"
  fa: "این نشانی در دسترس نیست ({cause})؛ شاید نرم‌افزار هم‌اکنون در حال اجراست؛ در غیر این صورت درگاه (--port) دیگری انتخاب کنید"

# Errors.
problem: {en: This could not be done, fa: این کار انجام نشد}
more_errors: {en: "Further problems:", fa: "شمار خطاهای دیگر:"}
offline: {en: "Bazbin does not answer. Is it still running?", fa: نرم‌افزار پاسخ نمی‌دهد. آیا هنوز در حال اجراست؟}
fault:
  en: This is a fault in Bazbin, not a verdict. Please report it, with the lines in the window where Bazbin runs.
  fa: این خطای نرم‌افزار بازبین است، نه نتیجه کنترل. لطفاً آن را همراه با سطرهای پنجره اجرای نرم‌افزار گزارش کنید.
foreign_host:
  en: Bazbin does not answer to this host name. Use the address that it printed.
  fa: نرم‌افزار به این نام میزبان پاسخ نمی‌دهد. از نشانی‌ای که هنگام اجرا نوشته است استفاده کنید.
foreign_origin: {en: Another site may not use Bazbin., fa: وبگاه دیگری اجازه استفاده از این نرم‌افزار را ندارد.}
too_large:
  en: "One upload may hold {most} MB at most. Export fewer tables, or add the files one at a time."
  fa: "حجم هر بارگذاری حداکثر {most} مگابایت است. جدول‌های کمتری خروجی بگیرید، یا فایل‌ها را یکی‌یکی اضافه کنید."
busy: {en: Too many checks are waiting. Try again shortly., fa: کنترل‌های زیادی در صف است. کمی بعد دوباره تلاش کنید.}
bad_request: {en: The request was not understood., fa: درخواست نامفهوم است.}
bad_field: {en: "The value of {name} is missing or not valid.", fa: "مقدار {name} وارد نشده یا معتبر نیست."}
no_page: {en: There is no such page., fa: چنین صفحه‌ای وجود ندارد.}
no_project: {en: There is no such project., fa: چنین پروژه‌ای وجود ندارد.}
no_round: {en: "This project has no round {number}.", fa: "این پروژه نوبت {number} ندارد."}
no_member: {en: "This round has no member {member}.", fa: "در این نوبت عضوی به نام {member} نیست."}
no_job:
  en: This check is unknown; Bazbin may have been restarted. Send the files again.
  fa: این کنترل شناخته نشد؛ شاید نرم‌افزار دوباره اجرا شده است. فایل‌ها را دوباره بفرستید.
no_files: {en: Choose at least one file., fa: دست‌کم یک فایل انتخاب کنید.}
no_file: {en: "The last round has no file {name}.", fa: "در آخرین نوبت فایلی به نام {name} نیست."}
same_name: {en: "Two files are named {name}. Rename one.", fa: "دو فایل به نام {name} هست. نام یکی را تغییر دهید."}
lost_file:
  en: the stored copy is missing or was altered; upload the file again
  fa: نسخه ذخیره‌شده این فایل از میان رفته یا تغییر کرده است؛ آن را دوباره بارگذاری کنید
damaged: {en: this file of the data folder is damaged, fa: این فایل از پوشه داده‌ها آسیب دیده است}
damaged_projects:
  en: "These projects in the data folder cannot be read: {ids}"
  fa: "این پروژه‌ها در پوشه داده‌ها خوانده نمی‌شوند: {ids}"
disk:
  en: "the data folder cannot be read or written ({cause})"
  fa: "خواندن یا نوشتن در پوشه داده‌ها ممکن نیست ({cause})"
newer_data:
  en: this data folder was written by a later Bazbin; upgrade, or choose another with --data
  fa: این پوشه داده‌ها را نسخه جدیدتری از نرم‌افزار نوشته است؛ نرم‌افزار را به‌روز کنید یا پوشه داده (--data) دیگری انتخاب کنید
no_room:
  en: "The server could not hold the upload in its temporary folder ({cause}). Its disk may be full."
  fa: "سرور نتوانست فایل‌ها را در پوشه موقت خود ذخیره کند ({cause}). شاید دیسک آن پر شده است."
damaged_office:
  en: The office's stored details are damaged. Enter and save them again under “Office”.
  fa: مشخصات ذخیره‌شده دفتر آسیب دیده است. آن‌ها را در صفحه «دفتر» دوباره وارد و ذخیره کنید.
changed_meanwhile:
  en: Someone has changed this since you opened it, so nothing was saved. Load the page again to see their change.
  fa: از زمانی که این صفحه را باز کرده‌اید، کس دیگری آن را تغییر داده است؛ بنابراین چیزی ذخیره نشد. صفحه را دوباره بارگذاری کنید تا تغییر او را ببینید.
waived_meanwhile:
  en: "{name} has already waived this for {member}, so nothing was saved. To replace that waiver, withdraw it first."
  fa: "این مورد در {member} پیش‌تر به نام {name} پذیرفته شده است؛ بنابراین چیزی ذخیره نشد. برای جایگزینی، نخست آن پذیرش را لغو کنید."
no_members: {en: Choose at least one member., fa: دست‌کم یک عضو را انتخاب کنید.}
reply_or_close: {en: "Either reply, or close or reopen.", fa: در هر درخواست یا پاسخ طراح ثبت می‌شود یا وضعیت نظر تغییر می‌کند.}
untick_old:
  en: "The new files disagree with {old}, which was kept from before. If they replace it, untick {old} and check again."
  fa: "فایل‌های جدید با فایل پیشین {old} مغایرت دارند. اگر جایگزین آن هستند، تیک {old} را بردارید و دوباره کنترل کنید."
files_disagree:
  en: Correct one value of each pair, or tick “Where files disagree, the last one wins”.
  fa: یکی از دو مقدار را اصلاح کنید، یا گزینه «در تناقض میان فایل‌ها، آخرین فایل ملاک باشد» را تیک بزنید.
at_file: {en: "{file}", fa: "فایل {file}"}
at_line: {en: "{file}, line {line}", fa: "فایل {file}، سطر {line}"}
at_cell: {en: "{file}, cell {cell}", fa: "فایل {file}، خانه {cell}"}
at_sheet: {en: "{file}, sheet {sheet}, cell {cell}", fa: "فایل {file}، برگه {sheet}، خانه {cell}"}
field_name: {en: name, fa: نام}
field_file_number: {en: file_number, fa: شماره پرونده}
field_reason: {en: reason, fa: دلیل}
field_date: {en: date, fa: تاریخ}
field_text: {en: text, fa: متن}
field_clause: {en: clause, fa: بند}
