<script lang="ts">
	import { skillsView, type SkillView } from '$lib/character/views/skills';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/ui/session';
	import Section from '../parts/Section.svelte';

	const session = getSession();
	const skills = $derived(skillsView(session.game.ctx));

	function reading({ rank, rust, charge }: SkillView): string {
		const notes = [`rank ${rank}`, rust > 0 && `${rust} out of practice`, charge < 0.9 && 'just used'];
		return notes.filter(Boolean).join(', ');
	}
</script>

<Section title="Skills">
	<ul class="space-y-2">
		{#each skills as skill (skill.id)}
			<li>
				<Meter
					label={skill.name}
					value={skill.rank}
					max={skill.nextFork ?? skill.rank}
					text={reading(skill)}
				/>
			</li>
		{:else}
			<li class="note">Whatever you do, you will get better at.</li>
		{/each}
	</ul>
</Section>
