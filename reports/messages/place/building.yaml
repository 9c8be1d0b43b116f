along_x: {en: along X, fa: در راستای X}
along_y: {en: along Y, fa: در راستای Y}
own_weight: {en: the members' own weight, fa: وزن خود اعضا}
