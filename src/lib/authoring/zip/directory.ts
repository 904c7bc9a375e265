import { crc32 } from './crc32';

// The layouts are those of PKWARE's APPNOTE.TXT, section 4.3.

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64: 0x07064b50 };
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 };
const IN_ZIP64 = 0xffffffff;
const LONGEST_COMMENT = 0xffff;

/** What a zip's table of contents says of one file. */
export interface ZipRecord {
	/** In an encoding that has yet to be worked out. */
	name: Uint8Array;
	/** What the zip says that it unpacks to. */
	size: number;
	crc: number;
	method: number;
	locked: boolean;
	packed: Uint8Array;
}

class Reader {
	private readonly view: DataView;

	constructor(readonly bytes: Uint8Array) {
		this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	}

	short = (at: number): number => this.view.getUint16(at, true);
	long = (at: number): number => this.view.getUint32(at, true);
	huge = (at: number): number => Number(this.view.getBigUint64(at, true));

	part(at: number, length: number): Uint8Array {
		if (at + length > this.bytes.length) throw new RangeError('A part of the zip lies past its end.');
		return this.bytes.subarray(at, at + length);
	}

	expect(at: number, signature: number): void {
		if (this.long(at) !== signature) throw new RangeError('A part of the zip is not where it should be.');
	}
}

/** Reads a zip's table of contents. Throws a `RangeError` if it does not hold together. */
export function readDirectory(bytes: Uint8Array): ZipRecord[] {
	const zip = new Reader(bytes);
	const records: ZipRecord[] = [];
	let [at, count] = findDirectory(zip);
	let packedBytes = 0;
	for (; count > 0; count--) {
		const record = readRecord(zip, at);
		records.push(record);
		// Files that shared their bytes could make a small zip take hours.
		if ((packedBytes += record.packed.length) > bytes.length) throw new RangeError('Its files overlap.');
		at += 46 + zip.short(at + 28) + zip.short(at + 30) + zip.short(at + 32);
	}
	if (zip.long(at) === SIGNATURE.central) throw new RangeError('It holds more files than it counts.');
	return records;
}

function findDirectory(zip: Reader): [at: number, count: number] {
	const last = zip.bytes.length - 22;
	let end = last;
	while (end > last - LONGEST_COMMENT && zip.long(end) !== SIGNATURE.end) end--;
	zip.expect(end, SIGNATURE.end);
	if (end < 20 || zip.long(end - 20) !== SIGNATURE.end64) return [zip.long(end + 16), zip.short(end + 10)];
	const end64 = zip.huge(end - 12);
	return [zip.huge(end64 + 48), zip.huge(end64 + 32)];
}

function readRecord(zip: Reader, at: number): ZipRecord {
	zip.expect(at, SIGNATURE.central);
	const name = zip.part(at + 46, zip.short(at + 28));
	const extras = extraFields(new Reader(zip.part(at + 46 + name.length, zip.short(at + 30))));
	const wide = extras.get(EXTRA.zip64) ?? new Reader(new Uint8Array());
	let widened = 0;
	const [size = 0, packedSize = 0, local = 0] = [24, 20, 42].map((field) =>
		zip.long(at + field) === IN_ZIP64 ? wide.huge(8 * widened++) : zip.long(at + field)
	);
	zip.expect(local, SIGNATURE.local);
	// No checksum covers a name, but each is written twice.
	const again = zip.part(local + 30, zip.short(local + 26));
	if (withSlashes(again) !== withSlashes(name)) throw new RangeError('A file has two names.');
	const unicode = extras.get(EXTRA.unicodePath);
	return {
		name: unicode && unicode.long(1) === crc32(name) ? unicode.bytes.subarray(5) : name,
		size,
		crc: zip.long(at + 16),
		method: zip.short(at + 10),
		locked: Boolean(zip.short(at + 8) & 1),
		packed: zip.part(local + 30 + again.length + zip.short(local + 28), packedSize)
	};
}

const withSlashes = (name: Uint8Array): string => name.map((byte) => (byte === 0x5c ? 0x2f : byte)).join();

function extraFields(extra: Reader): Map<number, Reader> {
	const fields = new Map<number, Reader>();
	for (let at = 0; at + 4 <= extra.bytes.length; at += 4 + extra.short(at + 2)) {
		const id = extra.short(at);
		if (id !== EXTRA.zip64 && id !== EXTRA.unicodePath) continue;
		fields.set(id, new Reader(extra.part(at + 4, extra.short(at + 2))));
	}
	return fields;
}
