import { dev } from '$app/environment';
import { asset } from '$app/paths';

/** Installs the service worker, and knows when a new version of the game is waiting. */
class Updates {
	available = $state(false);
	private registration: ServiceWorkerRegistration | undefined;
	private started = false;

	/** Call it once the page has all that it needs, since filling the cache takes the whole of a slow line. */
	start(): void {
		// In development the cache would hide every edit.
		if (dev || this.started) return;
		this.started = true;
		// Without a worker the game still plays.
		this.register().catch(() => {});
	}

	/** Reloads once, into the new version if one is waiting. Save first. */
	apply(): void {
		const waiting = this.registration?.waiting;
		if (!waiting) return location.reload();
		navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
		waiting.postMessage('activate');
	}

	private async register(): Promise<void> {
		const { serviceWorker } = navigator;
		const registration = await serviceWorker.register(asset('/service-worker.js'));
		this.registration = registration;
		const notice = (): void => {
			if (registration.waiting && registration.active) this.available = true;
			registration.installing?.addEventListener('statechange', notice);
		};
		notice();
		registration.addEventListener('updatefound', notice);
		serviceWorker.controller?.postMessage('tidy');
		// An installed game may stay open for weeks, so it looks whenever the player or the network is back.
		const look = (): void => void (document.hidden || registration.update().catch(() => {}));
		document.addEventListener('visibilitychange', look);
		addEventListener('online', look);
	}
}

export const updates = new Updates();
