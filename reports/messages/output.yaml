wrong_type: {en: "this type of file is not written; name one of {known}", fa: "این نوع فایل ساخته نمی‌شود؛ پسوندهای پذیرفته: {known}"}
would_overwrite: {en: this would overwrite another file of the same command, fa: این خروجی روی فایل دیگری از همین فرمان نوشته می‌شود}
no_folder: {en: its folder does not exist, fa: پوشه آن وجود ندارد}
unwritable:
  en: "the file cannot be written ({cause}); if it is open in another program, close it"
  fa: "فایل نوشته نمی‌شود ({cause})؛ اگر در برنامه دیگری باز است آن را ببندید"
read_only: {en: the file is read-only; it is left as it is, fa: فایل فقط‌خواندنی است و تغییر نکرد}
no_lock:
  en: "its lock file, {name}, cannot be opened ({cause})"
  fa: "فایل قفل آن، {name}، باز نمی‌شود ({cause})"
screen: {en: "the output cannot be written ({cause})", fa: "خروجی نوشته نمی‌شود ({cause})"}
no_memory:
  en: the computer ran out of memory; close other programs, or export fewer load cases and stations
  fa: حافظه رایانه کافی نبود؛ برنامه‌های دیگر را ببندید یا از حالت‌های بار و ایستگاه‌های کمتری خروجی بگیرید
our_fault:
  en: This is a fault in Bazbin, not a verdict. Please report it with the lines above.
  fa: این خطای نرم‌افزار است و نتیجه کنترل نیست. لطفاً آن را همراه با سطرهای بالا گزارش کنید.
same_stem:
  en: no PDF can be made here, so both outputs would be the same HTML file; name them differently
  fa: در این رایانه PDF ساخته نمی‌شود و هر دو خروجی در یک فایل HTML نوشته می‌شوند؛ نام یکی را عوض کنید
