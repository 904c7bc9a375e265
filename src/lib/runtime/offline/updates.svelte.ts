import { dev } from '$app/environment';
import { asset } from '$app/paths';
import { whenToRetry } from './when-to-retry';
import type { CopyReport, WorkerRequest } from './protocol';

/** `insecure`: the page did not come over HTTPS. */
export type CopyState = CopyReport['copy'] | 'checking' | 'insecure';

/** After these it looks only when the player or the network is back, since each try may cost a large download. */
const TIMED_RETRIES = 8;

/** Keeps the offline copy whole, and knows when a new version of the game is waiting. */
class Updates {
	/** A new version is stored, and waits to be activated. */
	waiting = $state(false);
	/** The player has put that version off. */
	deferred = $state(false);
	copy: CopyState = $state('checking');
	private registration: ServiceWorkerRegistration | undefined;
	private registering: Promise<void> | undefined;
	private checking = false;
	private language: string | undefined;
	private failures = 0;
	private retrying = false;

	get available(): boolean {
		return this.waiting && !this.deferred;
	}

	/** Call it once the page has all that it needs, since filling the cache takes all the bandwidth of a slow connection. */
	start(): void {
		if (this.checking) return;
		this.watch();
		this.checking = true;
		void this.registering?.then(() => (this.mend(), this.post('tidy')));
	}

	/** Has the copy hold this language, and no other. */
	keepLanguage(language: string): void {
		if (language === this.language) return;
		this.language = language;
		if (this.checking) this.mend();
	}

	/** Looks for new versions, but leaves the copy unchecked: listing it would slow the files that a start waits for. */
	watch(): void {
		if (this.registering) return;
		// In development the cache would hide every edit.
		if (dev || !navigator.serviceWorker) return void (this.copy = isSecureContext ? 'refused' : 'insecure');
		navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<CopyReport>) =>
			this.setCopy(data.copy)
		);
		// The first worker may have been found installed but not yet active.
		navigator.serviceWorker.addEventListener('controllerchange', () => this.mend());
		// An installed game may stay open for weeks, so it looks whenever the player or the network is back.
		const look = (): void => void (document.hidden || this.look());
		document.addEventListener('visibilitychange', look);
		addEventListener('online', look);
		this.registering = this.register();
	}

	/** Has the copy checked and repaired, and asks the host for a new version. */
	async look(): Promise<void> {
		if (!this.registering) return;
		await this.register();
		this.mend();
	}

	private async register(): Promise<void> {
		try {
			const registration = await registered();
			this.follow(registration);
			if (!registration.active) return this.setCopy('fetching');
			registration.update().catch(() => {});
		} catch (error) {
			this.setCopy(
				error instanceof DOMException && error.name === 'SecurityError' ? 'refused' : 'unreachable'
			);
		}
	}

	/** Reloads once, into the new version if one is waiting. Save first. */
	apply(): void {
		const waiting = this.registration?.waiting;
		if (!waiting) return location.reload();
		// `controllerchange` is not fired on a page that has no controller.
		waiting.addEventListener('statechange', () => waiting.state === 'activating' || location.reload());
		waiting.postMessage('activate' satisfies WorkerRequest);
	}

	private follow(registration: ServiceWorkerRegistration): void {
		this.registration = registration;
		const onChange = (): void => {
			const { installing, waiting, active } = registration;
			this.waiting = Boolean(waiting && active);
			if (!installing) return;
			installing.onstatechange = () => {
				onChange();
				if (installing.state === 'installed') this.deferred = false;
				if (installing.state === 'activated') this.mend();
				if (installing.state !== 'redundant') return;
				if (!registration.active && this.copy === 'fetching') this.copy = 'unreachable';
				void this.retry();
			};
		};
		registration.onupdatefound = onChange;
		onChange();
	}

	private setCopy(copy: CopyState): void {
		this.copy = copy;
		if (copy === 'unreachable' || copy === 'mismatch') void this.retry();
	}

	private async retry(): Promise<void> {
		if (this.retrying || this.failures >= TIMED_RETRIES) return;
		this.retrying = true;
		await whenToRetry(this.failures++);
		this.retrying = false;
		await this.look();
	}

	private mend(): void {
		// Until `start` the packs are not known, and they have a say in the language.
		const language = this.checking && this.language;
		const { installing, waiting, active } = this.registration ?? {};
		for (const worker of [installing, waiting, active])
			if (language) worker?.postMessage({ language } satisfies WorkerRequest);
		this.post('mend');
	}

	private post(request: WorkerRequest): void {
		this.registration?.active?.postMessage(request);
	}
}

/** A failed install undoes a registration, and so does clearing the site's data. */
async function registered(): Promise<ServiceWorkerRegistration> {
	const script = new URL(asset('/service-worker.js'), location.href);
	// Registering again would wait behind an update that is being fetched.
	const known = await navigator.serviceWorker.getRegistration();
	const ours = known?.scope === new URL('.', script).href && (known.active ?? known.installing);
	return known && ours ? known : navigator.serviceWorker.register(script);
}

export const updates = new Updates();
