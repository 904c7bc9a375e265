import { dev } from '$app/environment';
import { asset } from '$app/paths';
import { nextChance } from './chance';
import type { CopyReport, WorkerRequest } from './protocol';

/** `insecure`: the page did not come over HTTPS. */
export type CopyState = CopyReport['copy'] | 'checking' | 'insecure';

/** After these it looks only when the player or the line is back, since each try may cost a large download. */
const TIMED_RETRIES = 8;

/** Keeps the offline copy whole, and knows when a new version of the game is waiting. */
class Updates {
	/** A new version is stored and waits its turn. */
	waiting = $state(false);
	/** The player has put that version off. */
	deferred = $state(false);
	copy: CopyState = $state('checking');
	private registration: ServiceWorkerRegistration | undefined;
	private started = false;
	private failures = 0;
	private retrying = false;

	get available(): boolean {
		return this.waiting && !this.deferred;
	}

	/** Call it once the page has all that it needs, since filling the cache takes the whole of a slow line. */
	start(): void {
		if (this.started) return;
		// In development the cache would hide every edit.
		if (dev || !navigator.serviceWorker) return void (this.copy = isSecureContext ? 'refused' : 'insecure');
		this.started = true;
		navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<CopyReport>) =>
			this.hear(data.copy)
		);
		// The first worker may be met between its install and its activation.
		navigator.serviceWorker.addEventListener('controllerchange', () => this.tell('mend'));
		// An installed game may stay open for weeks, so it looks whenever the player or the network is back.
		const look = (): void => void (document.hidden || this.look());
		document.addEventListener('visibilitychange', look);
		addEventListener('online', look);
		void this.look().then(() => this.tell('tidy'));
	}

	/** Has the copy checked and mended, and asks the host for a new version. */
	async look(): Promise<void> {
		if (!this.started) return;
		try {
			const registration = await registered();
			this.follow(registration);
			if (!registration.active) return this.hear('fetching');
			this.tell('mend');
			registration.update().catch(() => {});
		} catch (error) {
			this.hear(error instanceof DOMException && error.name === 'SecurityError' ? 'refused' : 'unreachable');
		}
	}

	/** Reloads once, into the new version if one is waiting. Save first. */
	apply(): void {
		const waiting = this.registration?.waiting;
		if (!waiting) return location.reload();
		// A page that no worker answers for hears of no change of controller.
		waiting.addEventListener('statechange', () => waiting.state === 'activating' || location.reload());
		waiting.postMessage('activate' satisfies WorkerRequest);
	}

	private follow(registration: ServiceWorkerRegistration): void {
		this.registration = registration;
		const notice = (): void => {
			const { installing, waiting, active } = registration;
			this.waiting = Boolean(waiting && active);
			if (!installing) return;
			installing.onstatechange = () => {
				notice();
				if (installing.state === 'installed') this.deferred = false;
				if (installing.state === 'activated') this.tell('mend');
				if (installing.state !== 'redundant') return;
				if (!registration.active && this.copy === 'fetching') this.copy = 'unreachable';
				void this.retry();
			};
		};
		registration.onupdatefound = notice;
		notice();
	}

	private hear(copy: CopyState): void {
		this.copy = copy;
		if (copy === 'unreachable' || copy === 'mismatch') void this.retry();
	}

	private async retry(): Promise<void> {
		if (this.retrying || this.failures >= TIMED_RETRIES) return;
		this.retrying = true;
		await nextChance(this.failures++);
		this.retrying = false;
		await this.look();
	}

	private tell(request: WorkerRequest): void {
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
