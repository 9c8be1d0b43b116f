perimeter: {en: whether the beam lies on the perimeter of the building, fa: پیرامونی یا میانی بودن تیر}
