import { angular, box, ember, pale, straw, wood, type Picture } from './paper';

/** Stands in for anything that has no drawing. */
export const parcel: Picture = [
	wood(box(12, 50, 76, 48)),
	straw(angular('12,50 22,36 78,36 88,50 88,53 12,53')),
	ember(box(45, 36, 10, 62), box(12, 69, 76, 9)),
	ember.line(6, '50,36! 38,18 25,17 28,31 50,36!', '50,36! 62,18 75,17 72,31 50,36!'),
	pale.line(1.5, '52,38 62,48 68,60'),
	pale(angular('67,56 76,58 86,78 73,85 63,65')),
	wood.line(2, '71,67 76,77')
];
