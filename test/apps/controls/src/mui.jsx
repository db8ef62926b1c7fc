import { NumberField } from '@base-ui/react/number-field';
import Autocomplete from '@mui/material/Autocomplete';
import MenuItem from '@mui/material/MenuItem';
import OutlinedInput from '@mui/material/OutlinedInput';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DateField } from '@mui/x-date-pickers/DateField';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import dayjs from 'dayjs';
import { offer, teas } from './page.jsx';

function renderInput({ ref, value, onChange, onFocus, onBlur, ...input }) {
  const props = { value, onChange, onFocus, onBlur };
  return <OutlinedInput inputRef={ref} slotProps={{ input }} {...props} />;
}

// MUI has no number field of its own, and composes one from Base UI's.
const MuiNumber = ({ onChange, ...props }) => (
  <NumberField.Root onValueChange={(number) => onChange(number)} {...props}>
    <NumberField.Input render={renderInput} />
  </NumberField.Root>
);

const MuiAutocomplete = ({ onChange, ...props }) => (
  <Autocomplete
    options={teas}
    onChange={(event, tea) => onChange(tea)}
    renderInput={(input) => <TextField {...input} />}
    {...props}
  />
);

const labelOf = (tea) => `${tea} tea`;

offer({
  text: ({ value, onChange }) => (
    <TextField value={value ?? ''} onChange={(event) => onChange(event.target.value)} />
  ),
  number: MuiNumber,
  'German number': (props) => <MuiNumber locale="de-DE" {...props} />,
  date: ({ value, onChange }) => (
    <LocalizationProvider dateAdapter={AdapterDayjs}>
      <DateField value={value && dayjs(value)} onChange={(day) => onChange(day && day.toDate())} />
    </LocalizationProvider>
  ),
  select: ({ value, onChange }) => (
    <Select
      displayEmpty
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value)}
      MenuProps={{ transitionDuration: 0 }}
    >
      <MenuItem value="">Any</MenuItem>
      {teas.map((tea) => (
        <MenuItem key={tea} value={tea}>
          {tea}
        </MenuItem>
      ))}
    </Select>
  ),
  autocomplete: MuiAutocomplete,
  'autocomplete with labels': (props) => <MuiAutocomplete getOptionLabel={labelOf} {...props} />,
});
