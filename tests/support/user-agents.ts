const IPHONE =
	'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)';
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)';

export const USER_AGENTS = {
	iPhone: `${IPHONE} Version/18.0 Mobile/15E148 Safari/604.1`,
	iPhoneChrome: `${IPHONE} CriOS/130.0.6723.90 Mobile/15E148 Safari/604.1`,
	iPhoneEdge: `${IPHONE} EdgiOS/130.0.2849.80 Version/18.0 Mobile/15E148 Safari/604.1`,
	iPhoneFirefox: `${IPHONE} FxiOS/132.0 Mobile/15E148 Safari/605.1.15`,
	macSafari: `${MAC} AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15`,
	oldMacSafari: `${MAC} AppleWebKit/605.1.15 (KHTML, like Gecko) Version/16.6 Safari/605.1.15`,
	macChrome: `${MAC} AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36`,
	macFirefox: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:132.0) Gecko/20100101 Firefox/132.0',
	androidFirefox: 'Mozilla/5.0 (Android 14; Mobile; rv:132.0) Gecko/132.0 Firefox/132.0'
};
