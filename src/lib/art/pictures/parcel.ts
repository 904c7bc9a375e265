import { angular, box, ember, oval, pale, straw, wood, type Picture } from './paper';

/** Stands in for anything that has no drawing. */
export const parcel: Picture = [
	wood(box(10, 48, 80, 50)),
	straw(angular('10,50 20,35 80,35 90,50')),
	ember(box(45, 35, 10, 63), box(10, 68, 80, 9)),
	ember.line(6, '50,35! 38,17 24,16 27,30 50,35!', '50,35! 62,17 76,16 73,30 50,35!'),
	pale.line(1.5, '52,37 63,47 69,60'),
	pale(angular('67,56 77,59 87,79 73,86 63,66')),
	ember(oval(74, 72, 3.4))
];
