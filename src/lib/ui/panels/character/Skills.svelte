<script lang="ts">
	import type { SkillView } from '$lib/character/views/skills';
	import Meter from '$lib/ui/parts/Meter.svelte';

	const { skills }: { skills: SkillView[] } = $props();

	function reading({ rank, rust, charge }: SkillView): string {
		const notes = [`rank ${rank}`, rust > 0 && `${rust} out of practice`, charge < 0.9 && 'just used'];
		return notes.filter(Boolean).join(', ');
	}
</script>

<ul class="grid grid-cols-1 gap-x-8 gap-y-2 @lg:grid-cols-2">
	{#each skills as skill (skill.id)}
		<li>
			<Meter label={skill.name} value={skill.rank} max={skill.nextFork ?? skill.rank} text={reading(skill)} />
		</li>
	{:else}
		<li class="note">Whatever you do, you will get better at.</li>
	{/each}
</ul>
