<script lang="ts">
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readSound } from '$lib/runtime/views/valley';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import { announcements } from '$lib/ui/parts/announcements.svelte';

	const SHOWN_MS = 6000;
	const session = getSession();
	let text = $state('');
	let timer: ReturnType<typeof setTimeout> | undefined;

	$effect(() =>
		session.onEvents((events) => {
			const heard = events.findLast((event) => event.type === 'sound.heard');
			if (!heard) return;
			text = session.read(readSound, heard);
			announcements.say(t(text));
			clearTimeout(timer);
			timer = setTimeout(() => (text = ''), SHOWN_MS);
		})
	);
</script>

<!-- A sound from nearby, as a subtitle in the sky. -->
{#if text}
	{#key text}
		<p
			{@attach obstacle}
			style:top="{session.view.valley.status.ailments.length ? 48 : 14}px"
			class="pointer-events-none absolute left-1/2 w-max max-w-[calc(100%-16px)] -translate-x-1/2 rounded-xl bg-night/85 px-3 py-0.5 text-center text-[min(0.9375rem,5.6vmin)] text-moon italic"
		>
			{t(text)}
		</p>{/key}
{/if}
