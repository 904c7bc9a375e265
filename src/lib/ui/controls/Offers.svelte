<script lang="ts">
	import { install } from '$lib/ui/install/install.svelte';
	import InstallSteps from '$lib/ui/install/InstallSteps.svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';

	/** Words are being spoken, and may need the room. */
	const { speaking }: { speaking: boolean } = $props();
	const LAPSES_MS = 30_000;
	const session = getSession();
	const id = $props.id();
	// By the second morning the player knows whether they want the game, and this is a calm part of it.
	const goodMoment = $derived.by(() => {
		const { scene, status } = session.view.valley;
		return scene.shape === 'human' && !session.view.inDanger && status.day > 1 && status.phase === 'day';
	});
	const offer = $derived.by(() => {
		const { sound, soundOffered, installDismissed } = session.settings;
		if (session.paused) return 'Paused';
		if (!sound && !soundOffered) return 'Play with sound?';
		return install.way && goodMoment && !installDismissed ? 'Keep Maud at hand' : undefined;
	});
	const hear = (sound: boolean): Promise<void> => session.updateSettings({ sound, soundOffered: true });
	const dismiss = (): Promise<void> => session.updateSettings({ installDismissed: true });

	// An offer that is let pass has been answered. Settings has the same switch.
	$effect(() => {
		if (offer !== 'Play with sound?') return;
		const lapse = setTimeout(() => hear(false), LAPSES_MS);
		return () => clearTimeout(lapse);
	});
</script>

{#snippet button(label: string, onclick: () => unknown, primary = false)}
	<button type="button" class={['btn px-[12px] py-0', primary && 'btn-primary']} {onclick}>{label}</button>
{/snippet}

<!-- One question at a time, hung in the sky. It takes no focus. -->
{#key offer}
	{#if offer}
		<section
			aria-labelledby={id}
			class={[
				'appear absolute top-[14px] left-1/2 flex w-max max-w-[min(100%-16px,24rem)] -translate-x-1/2 flex-wrap items-center justify-end gap-x-[10px] gap-y-1 rounded-[18px] bg-night/90 p-[5px] pl-[14px] text-[min(0.9375rem,5.6vmin)] [--text-sm:1em] wide:left-[16px] wide:translate-x-0',
				speaking && !session.paused && '[@media(max-height:700px)]:not-focus-within:hidden'
			]}
			{@attach guardTaps}
		>
			<div class="grow">
				<h2 {id} class="font-bold">{offer}</h2>
				{#if offer === 'Keep Maud at hand'}<InstallSteps />{/if}
			</div>
			<div class="flex gap-[5px]">
				{#if offer === 'Paused'}
					{@render button('Play on', () => (session.paused = false), true)}
				{:else if offer === 'Play with sound?'}
					{@render button('No thanks', () => hear(false))}
					{@render button('Sound on', () => hear(true), true)}
				{:else if install.way === 'prompt'}
					{@render button('No thanks', dismiss)}
					{@render button('Install', () => (install.prompt(), dismiss()), true)}
				{:else}
					{@render button('Got it', dismiss)}
				{/if}
			</div>
		</section>
	{/if}
{/key}
