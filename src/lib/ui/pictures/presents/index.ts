import type { Picture } from '../paper';
import { parcel } from '../parcel';

const BY_NAME = new Map(Object.entries({ parcel }));

export function presentPicture(name: string): Picture {
	return BY_NAME.get(name) ?? parcel;
}
