import type { DeviceSettings } from './settings';

/** What this device's wall clock reads at an instant, as the simulation's local time. */
export function localTimeOf(milliseconds: number): number {
	return Math.floor(milliseconds / 1000) - new Date(milliseconds).getTimezoneOffset() * 60;
}

/** The time zones whose main town is south of the equator. Some have an older name too. */
const SOUTHERN = [
	/^(Australia|Antarctica|Brazil|Chile)\/|^NZ/,
	/^America\/(Argentina|Araguaina|Asuncion|Bahia$|Belem|Buenos_Aires|Campo_Grande|Catamarca|Cordoba|Coyhaique|Cuiaba|Eirunepe|Fortaleza|Guayaquil|Jujuy|La_Paz|Lima|Maceio|Manaus|Mendoza|Montevideo|Noronha|Porto_Velho|Punta_Arenas|Recife|Rio_Branco|Santarem|Santiago|Sao_Paulo)/,
	/^Africa\/(Blantyre|Brazzaville|Bujumbura|Dar_es_Salaam|Gaborone|Harare|Johannesburg|Kigali|Kinshasa|Luanda|Lubumbashi|Lusaka|Maputo|Maseru|Mbabane|Nairobi|Windhoek)/,
	/^Asia\/(Dili|Jakarta|Jayapura|Makassar)|^Atlantic\/(South_Georgia|St_Helena|Stanley)|^Indian\/(?!Maldives)/,
	/^Pacific\/(?!Chuuk|Guam|Honolulu|Johnston|Kiritimati|Kosrae|Kwajalein|Majuro|Midway|Palau|Pohnpei|Ponape|Saipan|Tarawa|Truk|Wake)/
];

/** A page's first `DateTimeFormat` loads a locale's data, which takes a slow phone a tenth of a second. */
function deviceTimeZone(): string {
	const { Temporal } = globalThis as { Temporal?: { Now: { timeZoneId(): string } } };
	return Temporal?.Now.timeZoneId() ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function isSouthern(hemisphere: DeviceSettings['hemisphere'], timeZone = deviceTimeZone()): boolean {
	return hemisphere === 'south' || (hemisphere !== 'north' && SOUTHERN.some((zones) => zones.test(timeZone)));
}
