title: {en: Accounts, fa: کاربران}
sign_in: {en: Sign in, fa: ورود به بازبین}
enter: {en: Sign in, fa: ورود}
sign_out: {en: Sign out, fa: خروج}
login: {en: Login, fa: نام کاربری}
name: {en: Full name, fa: نام و نام خانوادگی}
role: {en: Role, fa: دسترسی}
reviewer: {en: Reviewer, fa: مهندس کنترل‌کننده}
read_only: {en: Read-only, fa: فقط مشاهده}
password: {en: Password, fa: گذرواژه}
again: {en: The password again, fa: تکرار گذرواژه}
least: {en: "At least {least} characters", fa: "دست‌کم {least} نویسه"}
new: {en: New account, fa: کاربر جدید}
make: {en: Make the account, fa: ساختن حساب کاربری}
own_password: {en: Change your password, fa: تغییر گذرواژه خودتان}
old_password: {en: Present password, fa: گذرواژه کنونی}
new_password: {en: New password, fa: گذرواژه جدید}
remove_sure:
  en: Remove this account? Its waivers, comments and history stay.
  fa: این حساب کاربری حذف شود؟ پذیرش‌ها، نظرها و سابقه آن باقی می‌ماند.
none: {en: "There is no account, so nobody is asked to sign in.", fa: هیچ حساب کاربری ساخته نشده است و از کسی گذرواژه خواسته نمی‌شود.}
first_lead:
  en: Once you make the first, everyone must sign in.
  fa: پس از ساختن نخستین حساب، همه باید با نام کاربری و گذرواژه وارد شوند.
first_is_local:
  en: The first account can be made only at the computer on which Bazbin runs.
  fa: نخستین حساب کاربری را تنها از رایانه‌ای که نرم‌افزار روی آن اجرا می‌شود می‌توان ساخت.
open_banner:
  en: No password is set. Anyone on this network can read and change every review.
  fa: گذرواژه‌ای تعیین نشده است. هر کس به این شبکه دسترسی داشته باشد می‌تواند همه پروژه‌ها را ببیند و تغییر دهد.

sign_in_needed:
  en: Sign in first. To keep what you have typed, sign in on another tab and then try again here.
  fa: نخست وارد شوید. برای آنکه نوشته‌هایتان از دست نرود، در زبانه دیگری وارد شوید و سپس همین‌جا دوباره تلاش کنید.
stale_page:
  en: This page is from an earlier sign-in. Load it again.
  fa: این صفحه پیش از ورود کنونی شما باز شده است. آن را دوباره بارگذاری کنید.
read_only_refused: {en: Your account can read but not change., fa: با این حساب کاربری تنها می‌توان پروژه‌ها را دید.}
wrong: {en: The login or the password is wrong., fa: نام کاربری یا گذرواژه نادرست است.}
wait:
  en: "Too many wrong passwords. Try again in {seconds} seconds."
  fa: "گذرواژه چند بار نادرست وارد شده است. {seconds} ثانیه دیگر دوباره تلاش کنید."
differ: {en: The two passwords differ., fa: گذرواژه و تکرار آن یکی نیست.}
weak:
  en: "A password needs {least} to {most} characters, of which four or more differ, and may not be the login."
  fa: "گذرواژه باید {least} تا {most} نویسه و دست‌کم چهار نویسه متفاوت داشته باشد، و با نام کاربری یکی نباشد."
bad_login:
  en: A login has up to 40 letters, digits, dots and dashes, and no spaces.
  fa: نام کاربری حداکثر ۴۰ حرف، رقم، نقطه و خط تیره دارد و بدون فاصله نوشته می‌شود.
bad_name: {en: "Give a name of up to {most} characters.", fa: "نام و نام خانوادگی را در حداکثر {most} نویسه بنویسید."}
taken: {en: Another account has this login or this name., fa: حساب دیگری با همین نام کاربری یا همین نام وجود دارد.}
none_such: {en: "There is no account {login}.", fa: "حسابی با نام کاربری {login} وجود ندارد."}
first_is_reviewer: {en: "The first account must be a reviewer's.", fa: نخستین حساب باید دسترسی مهندس کنترل‌کننده داشته باشد.}
last_reviewer: {en: One reviewer must remain., fa: دست‌کم یک حساب با دسترسی مهندس کنترل‌کننده باید باقی بماند.}
