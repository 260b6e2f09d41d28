import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import { outcomeOf } from '../../../matching/outcomes.ts';
import { openQuestions, otherProblems } from '../../../matching/questions.ts';
import { FileMail } from '../mail/file-mail.tsx';
import { DeleteButton } from '../parts/delete-button.tsx';
import { Failure, Findings } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { Choose, inWords } from './choose.tsx';
import { HowItWasRead } from './how-it-was-read.tsx';
import { JoinNames } from './join-names.tsx';
import type { Solved } from './load.ts';
import { NameAndDate } from './name-and-date.tsx';
import { Questions } from './questions.tsx';
import { Report } from './report.tsx';
import { Send } from './send.tsx';
import { useMatching } from './use-matching.ts';

/** One file, from how it was read to what each guest is sent. */
export function MatchingScreen({ id }: { id: string }): VNode {
  const { status, solved, task, isCurrent, ...settings } = useMatching(id);
  if (!status) {
    return (
      <>
        <Title>{task.error ? 'No result here' : 'Finding the couples…'}</Title>
        {task.error ? <Failure error={task.error} /> : <progress aria-label="Finding the couples" />}
      </>
    );
  }
  const name = status.name ?? 'Result';
  const reading = solved?.result.reading ?? status.reading;
  const questions = openQuestions(reading);
  const problems = otherProblems(status.problems, questions).map(({ message }) => message);
  const warnings = solved?.result.warnings.map(({ message }) => message) ?? [];
  const whileChanging = task.isBusy
    ? 'Finding the couples…'
    : 'Your last change may not be saved. Reload the page to see.';
  const readiness = isCurrent
    ? readinessOf(solved, problems.length > 0 ? 0 : questions.length)
    : { text: whileChanging };
  return (
    <>
      <div class="spread">
        <Title>{name}</Title>
        <DeleteButton kind="matchings" id={id} name={name} />
      </div>
      <div class="standing">
        <p role="status" class={readiness.isReady ? 'notice good' : 'notice'}>
          {readiness.text}
        </p>
        <Failure error={task.error} />
      </div>
      <div class="steps" aria-busy={task.isBusy}>
        {questions.length + (reading?.answered?.length ?? 0) > 0 && (
          <section class="panel">
            <h2>Say what it means</h2>
            <Questions
              questions={questions}
              answered={reading?.answered}
              form={reading?.form}
              means={settings.options.means}
              onChange={(means) => settings.change({ means })}
            />
          </section>
        )}
        <section class="panel">
          <h2>Check how it was read</h2>
          {problems.length > 0 && (
            <div class="notice bad">
              <Findings messages={problems} />
            </div>
          )}
          {reading ? (
            <HowItWasRead reading={reading} {...settings} />
          ) : (
            solved && <p>This result has no columns to check.</p>
          )}
          {warnings.length > 0 && (
            <div class="notice">
              <h3>Worth a look</h3>
              <Findings messages={warnings} />
            </div>
          )}
        </section>
        {reading && (solved || settings.options.same) && <JoinNames result={solved?.result} {...settings} />}
        {(solved || settings.options.matches || settings.options.least) && <Choose solved={solved} {...settings} />}
        {solved && (
          <section class="panel">
            <h2>Tell your guests</h2>
            <NameAndDate {...settings} />
            {questions.length > 0 ? (
              <p class="notice">Answer the questions above first. They can change who matches.</p>
            ) : (
              <>
                <Send solved={solved} status={status} isCurrent={isCurrent} />
                {isCurrent && <FileMail solved={solved} />}
              </>
            )}
          </section>
        )}
      </div>
      {solved && <Report solved={solved} status={status} />}
    </>
  );
}

/** Whether the guests can be told, and if not, why not. */
function readinessOf(solved: Solved | undefined, questions: number): { text: string; isReady?: true } {
  if (questions > 0) return { text: `Answer ${counted(questions, 'question')} before you send anything.` };
  if (!solved) return { text: "This file couldn't be read as it stands. A setting below may mend it." };
  const outcome = outcomeOf(solved.result);
  if (outcome.couples === 0) return { text: 'There are no couples. Check how the file was read, and your choices.' };
  return { text: `Ready to send: ${inWords(outcome)}.`, isReady: true };
}
