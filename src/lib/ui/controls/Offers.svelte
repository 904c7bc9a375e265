<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { install } from '$lib/ui/install/install.svelte';
	import InstallSteps from '$lib/ui/install/InstallSteps.svelte';
	import Banner from '$lib/ui/parts/Banner.svelte';
	import { noticesShowing } from '$lib/ui/parts/notice.svelte';
	import { getSession } from '$lib/runtime/session';

	const LAPSES_MS = 30_000;
	const TITLES = { paused: msg('Paused'), sound: msg('Play with sound?'), install: msg('Keep Maud at hand') };
	const session = getSession();
	const covered = $derived(Boolean(session.view.house));
	// By the second morning the player knows whether they want the game, and this is a calm part of it.
	const goodMoment = $derived.by(() => {
		const { scene, status } = session.view.valley;
		return scene.shape === 'human' && !session.view.inDanger && status.day > 1 && status.phase === 'day';
	});
	const offer = $derived.by(() => {
		const { sound, soundOffered, installDismissed } = session.settings;
		if (session.paused) return 'paused';
		if (noticesShowing.size) return undefined;
		if (!sound && !soundOffered) return 'sound';
		return install.way && goodMoment && !installDismissed ? 'install' : undefined;
	});
	const hear = (sound: boolean): Promise<void> => session.updateSettings({ sound, soundOffered: true });
	const dismiss = (): Promise<void> => session.updateSettings({ installDismissed: true });

	// Ignoring the offer declines it. Settings has the same switch.
	$effect(() => {
		if (offer !== 'sound' || covered) return;
		const lapse = setTimeout(() => hear(false), LAPSES_MS);
		return () => clearTimeout(lapse);
	});
</script>

{#snippet button(label: string, onclick: () => unknown, primary = false)}
	<button type="button" class={['btn', primary && 'btn-primary']} {onclick}>{label}</button>
{/snippet}

{#snippet steps()}<InstallSteps />{/snippet}

<!-- One question at a time. It keeps its room under a telling, so that the picture need not be fitted again. -->
{#key `${offer} ${covered}`}
	{#if offer}
		<Banner
			title={t(TITLES[offer])}
			details={offer === 'install' ? steps : undefined}
			aria-label={t(TITLES[offer])}
			class="col-span-full px-0! short:wide:col-span-1 short:wide:py-0"
			data-offer
		>
			{#if offer === 'paused'}
				{@render button(t('Play on'), () => (session.paused = false), true)}
			{:else if offer === 'sound'}
				{@render button(t('No thanks'), () => hear(false))}
				{@render button(t('Sound on'), () => hear(true), true)}
			{:else if install.way === 'prompt'}
				{@render button(t('No thanks'), dismiss)}
				{@render button(t('Install'), () => (install.prompt(), dismiss()), true)}
			{:else}
				{@render button(t('Got it'), dismiss)}
			{/if}
		</Banner>
	{/if}
{/key}
