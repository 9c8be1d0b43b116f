hoops: {en: the hoops within the joint, fa: دورگیرهای ناحیه اتصال}
slab_bars: {en: the slab bars that act with the beams, fa: میلگردهای دال همکار با تیرها}
roof: {en: whether the column stops at the joint, fa: ادامه داشتن یا نداشتن ستون در بالای اتصال}
stories: {en: the list of storeys, fa: فهرست طبقات}
joint_beams: {en: 'every beam that frames into the joint, with its size and the face that it meets', fa: همه تیرهای متصل به اتصال، با ابعاد و وجه اتصال هر یک}
beam_offset: {en: the offset of each beam from the column's axis, fa: برون‌محوری تیرها نسبت به ستون}
beam_bars: {en: the top and bottom bars of the joint's beams, fa: آرماتور بالا و پایین تیرهای اتصال}
beam_bar_places: {en: 'the bars, stirrups and cover of the joint''s beams', fa: آرماتور، خاموت و پوشش تیرهای اتصال}
column_bars: {en: the bars and cover of the joint's columns, fa: آرماتور طولی و پوشش ستون‌های اتصال}
column_ties: {en: the ties of the joint's columns, fa: تنگ‌های ستون‌های اتصال}
frame_joints: {en: the bars and forces at the other joints of the frame, fa: آرماتور و نیروهای سایر اتصالات قاب}
