inner_layer:
  en: "Where the outer layer of a mesh is not named, each direction is taken as the inner one."
  fa: هر جا لایه بیرونی شبکه مشخص نشده، میلگردهای هر راستا لایه درونی فرض شده‌اند.
span_bars_outer:
  en: In one-way slabs the bars along the span lie nearest each face.
  fa: در دال یک‌طرفه، میلگردهای راستای دهانه لایه بیرونی فرض شده‌اند.
slab_strips:
  en: "A slab is checked for the forces per metre that are given, with the bars given holding wherever those forces act."
  fa: دال برای نیروهای واحد عرض داده‌شده کنترل شده و آرماتور داده‌شده در محل همه این نیروها موجود فرض شده است.
slab_deflection:
  en: "The files say that these slabs' deflection was computed, so their least thickness is not checked."
  fa: طبق اطلاعات ورودی، خیز این دال‌ها محاسبه شده است؛ بنابراینحداقل ضخامت آن‌ها کنترل نشده است.
slab_columns:
  en: "Punching is checked at the columns listed, with no openings nearby. Free edges are flush with the column, and a round column counts as the square of its area."
  fa: برش دوطرفه در ستون‌های فهرست‌شده و بدون بازشوی مجاور کنترل شده است. لبه آزاد دال هم‌بر ستون، و ستون دایره‌ای مربعی هم‌مساحت فرض شده است.
no_columns:
  en: "The files say that these slabs meet no column, so their punching is not checked."
  fa: طبق اطلاعات ورودی، این دال‌ها بر ستونی تکیه ندارند؛ بنابراینبرش دوطرفه آن‌ها کنترل نشده است.
rigid_footing:
  en: "A footing is rigid, with its column at the centre, on soil that takes no tension. The column's shear adds to its moment, and tie beams take none of it."
  fa: شالوده صلب، ستون در مرکز آن و خاک فاقد مقاومت کششی فرض شده است. لنگر ناشی از برش ستون با لنگر آن جمع شده و کلاف‌ها سهمی از آن نمی‌برند.
footing_weight:
  en: "Where part of a footing lifts and its weight is not given, only its own concrete holds it down."
  fa: در شالوده‌ای که بخشی از آن بلند می‌شود و وزن آن داده نشده، تنها وزن بتن خود آن مقاوم فرض شده است.
