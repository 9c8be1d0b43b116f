beam: {en: Beam, fa: تیر}
column: {en: Column, fa: ستون}
joint: {en: Joint, fa: اتصال تیر به ستون}
wall: {en: Wall, fa: دیوار}
coupling: {en: Coupling beam, fa: تیر همبند}
slab: {en: Slab, fa: دال}
footing: {en: Footing, fa: شالوده}
tie-beam: {en: Tie beam, fa: کلاف رابط}
model: {en: Analysis model, fa: مدل تحلیلی}
building: {en: Building, fa: ساختمان}
storey: {en: Storey, fa: طبقه}
