import type { Picture, Pictures } from '../paper';
import { parcel } from '../parcel';

const BY_ID = new Map(Object.entries<Picture>({} satisfies Pictures));
const BY_KIND = new Map<string, Picture>();

/** A pack's own items have no drawing, and are shown by their kind. */
export function itemPicture(item: string, kind = ''): Picture {
	return BY_ID.get(item) ?? BY_KIND.get(kind) ?? parcel;
}
