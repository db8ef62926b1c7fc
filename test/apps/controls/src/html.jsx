import { offer, teas } from './page.jsx';

const dayOf = (date) => (date?.toJSON() ?? '').slice(0, 10);

offer({
  text: ({ value, onChange }) => (
    <input value={value ?? ''} onChange={(event) => onChange(event.target.value)} />
  ),
  'text that gives null': ({ value, onChange }) => (
    <input value={value ?? ''} onChange={(event) => onChange(event.target.value || null)} />
  ),
  textarea: ({ value, onChange }) => (
    <textarea value={value ?? ''} onChange={(event) => onChange(event.target.value)} />
  ),
  number: ({ value, onChange }) => (
    <input
      type="number"
      value={Number.isNaN(value) ? '' : (value ?? '')}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  ),
  date: ({ value, onChange }) => (
    <input
      type="date"
      value={dayOf(value)}
      onChange={(event) => onChange(event.target.valueAsDate)}
    />
  ),
  'date that gives an invalid Date': ({ value, onChange }) => (
    <input
      type="date"
      value={dayOf(value)}
      onChange={(event) => onChange(new Date(event.target.value))}
    />
  ),
  select: ({ value, onChange }) => (
    <select value={value ?? ''} onChange={(event) => onChange(event.target.value)}>
      <option value="">Any</option>
      {teas.map((tea) => (
        <option key={tea}>{tea}</option>
      ))}
    </select>
  ),
});
