import { thisDevice } from './device';
import { INSTALL_STEPS } from './steps';

interface InstallPrompt extends Event {
	prompt(): Promise<unknown>;
}

/** How the game can be installed in this browser. */
class Install {
	private offer: InstallPrompt | undefined = $state.raw();
	private installed = $state(false);
	/** How it is done by hand here, if it can be. */
	steps: string | undefined = $state();

	/** `prompt`: the browser will ask. `steps`: it is done from the browser's menus. */
	get way(): 'prompt' | 'steps' | undefined {
		if (this.installed) return undefined;
		return this.offer ? 'prompt' : this.steps ? 'steps' : undefined;
	}

	/** Call it as the page starts: the browser makes its offer only once. Returns the way to stop. */
	listen(): () => void {
		const listening = new AbortController();
		const { browser, installed, framed } = thisDevice();
		this.installed = installed;
		this.steps = framed ? undefined : INSTALL_STEPS[browser];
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
