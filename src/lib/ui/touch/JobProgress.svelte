<script lang="ts">
	import { getSession } from '$lib/runtime/session';

	const session = getSession();
	const { secondsLeft: left, seconds, held } = $derived(session.view.valley.job);
</script>

<!-- CSS animates it to the end, starting again whenever the game gives a new time. -->
{#key left}
	<span
		class={['absolute inset-0 origin-left bg-ember', !held && 'running']}
		style:scale="{Math.max(0, 1 - left / seconds)} 1"
		style:--left="{left}s"
	></span>
{/key}

<style>
	:global(:root[data-motion='full']) .running {
		animation: fill var(--left) linear forwards;
	}

	@keyframes fill {
		to {
			scale: 1 1;
		}
	}
</style>
