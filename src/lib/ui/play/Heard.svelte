<script lang="ts">
	import { getSession } from '$lib/ui/session';
	import { soundText } from '$lib/world/views/look';
	import { announcements } from './announcements.svelte';

	const SHOWN_MS = 6000;
	const session = getSession();
	let text = $state('');
	let timer: ReturnType<typeof setTimeout> | undefined;

	$effect(() =>
		session.onEvents((events) => {
			const heard = events.findLast((event) => event.type === 'sound.heard');
			if (!heard) return;
			text = soundText(session.game.ctx, heard);
			announcements.say(text);
			clearTimeout(timer);
			timer = setTimeout(() => (text = ''), SHOWN_MS);
		})
	);
</script>

<!-- A sound from nearby, as a subtitle along the ground. -->
{#if text}
	<p
		class="appear pointer-events-none absolute inset-x-0 bottom-0 bg-night px-2 text-center text-sm text-moon italic"
	>
		{text}
	</p>
{/if}
