# What the operating system and the parsers say, as the {cause} of another message. `en` is how their text begins.
denied: {en: Permission denied, fa: اجازه دسترسی وجود ندارد}
denied_windows: {en: Access is denied, fa: اجازه دسترسی وجود ندارد}
not_permitted: {en: Operation not permitted, fa: اجازه این کار وجود ندارد}
in_use: {en: The process cannot access the file, fa: فایل در برنامه دیگری باز است}
no_file: {en: No such file or directory, fa: فایل یا پوشه وجود ندارد}
no_file_windows: {en: The system cannot find the, fa: فایل یا پوشه وجود ندارد}
is_folder: {en: Is a directory, fa: این مسیر پوشه است، نه فایل}
not_folder: {en: Not a directory, fa: بخشی از این مسیر پوشه نیست}
exists: {en: File exists, fa: فایلی با همین نام وجود دارد}
exists_windows: {en: Cannot create a file when that file already exists, fa: فایلی با همین نام وجود دارد}
disk_full: {en: No space left on device, fa: فضای دیسک کافی نیست}
disk_full_windows: {en: There is not enough space on the disk, fa: فضای دیسک کافی نیست}
quota: {en: Disk quota exceeded, fa: سهمیه دیسک پر شده است}
too_large: {en: File too large, fa: حجم فایل بیش از حد مجاز است}
read_only: {en: Read-only file system, fa: دیسک فقط‌خواندنی است}
long_name: {en: File name too long, fa: نام فایل بیش از حد طولانی است}
long_name_windows: {en: The filename or extension is too long, fa: نام فایل بیش از حد طولانی است}
bad_name: {en: "The filename, directory name, or volume label syntax is incorrect", fa: نام فایل یا پوشه معتبر نیست}
invalid: {en: Invalid argument, fa: مسیر یا درخواست معتبر نیست}
device: {en: Input/output error, fa: خطای خواندن یا نوشتن دیسک}
network: {en: The network path was not found, fa: مسیر شبکه در دسترس نیست}
link_loop: {en: Too many levels of symbolic links, fa: پیوندهای این مسیر به یکدیگر ارجاع می‌دهند}
port_taken: {en: Address already in use, fa: این درگاه در اختیار برنامه دیگری است}
port_taken_windows: {en: Only one usage of each socket address, fa: این درگاه در اختیار برنامه دیگری است}
not_our_address: {en: Cannot assign requested address, fa: این نشانی متعلق به این رایانه نیست}
yaml_colon: {en: mapping values are not allowed, fa: دونقطه نابجا یا تورفتگی نادرست}
yaml_no_colon: {en: "could not find expected ':'", fa: پس از کلید، دونقطه نیامده است}
yaml_key: {en: did not find expected key, fa: تورفتگی سطرها هماهنگ نیست}
yaml_dash: {en: "did not find expected '-' indicator", fa: تورفتگی سطرهای فهرست هماهنگ نیست}
yaml_brace: {en: "did not find expected ',' or '", fa: ویرگول یا آکولاد بسته جا افتاده است}
yaml_bracket: {en: "did not find expected ',' or ']'", fa: ویرگول یا کروشه بسته جا افتاده است}
yaml_value: {en: did not find expected node content, fa: مقداری جا افتاده یا کروشه یا آکولادی بسته نشده است}
yaml_quote: {en: found unexpected end of stream, fa: علامت نقل‌قول بسته نشده است}
yaml_character: {en: found character that cannot start any token, fa: مقدار با نویسه غیرمجاز شروع شده است}
json_broken: {en: "Expecting ", fa: متن فایل ناقص یا خراب است}
json_cut: {en: Unterminated string, fa: متن فایل ناقص یا خراب است}
json_extra: {en: Extra data, fa: پس از پایان داده‌ها متن اضافی آمده است}
