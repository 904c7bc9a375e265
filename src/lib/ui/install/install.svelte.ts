interface InstallPrompt extends Event {
	prompt(): Promise<unknown>;
}

/** What this browser offers by way of installing the game. */
class Install {
	private offer: InstallPrompt | undefined = $state.raw();
	private installed = $state(false);
	private apple = $state(false);

	/** `prompt`: the browser will ask. `share`: iOS, where it is done from the Share menu. */
	get way(): 'prompt' | 'share' | undefined {
		if (this.installed) return undefined;
		return this.offer ? 'prompt' : this.apple ? 'share' : undefined;
	}

	/** Call it as the page starts: the browser makes its offer only once. Returns the way to stop. */
	listen(): () => void {
		const listening = new AbortController();
		this.installed = navigator.standalone === true || matchMedia('(display-mode: standalone)').matches;
		// An iPad calls itself a Macintosh.
		const { userAgent, maxTouchPoints } = navigator;
		this.apple = /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
		const keep = (event: Event): void => {
			event.preventDefault();
			this.offer = event as InstallPrompt;
		};
		addEventListener('beforeinstallprompt', keep, { signal: listening.signal });
		addEventListener('appinstalled', () => (this.installed = true), { signal: listening.signal });
		return () => listening.abort();
	}

	prompt(): void {
		Promise.resolve(this.offer?.prompt()).catch(() => {});
		this.offer = undefined;
	}
}

export const install = new Install();
