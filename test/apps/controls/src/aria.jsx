import { parseDate } from '@internationalized/date';
import {
  Button,
  DateField,
  DateInput,
  DateSegment,
  Input,
  ListBox,
  ListBoxItem,
  NumberField,
  Popover,
  SearchField,
  Select,
  SelectValue,
  TextField,
} from 'react-aria-components';
import { offer, teas } from './page.jsx';

offer({
  text: ({ value, onChange }) => (
    <TextField aria-label="Tea" value={value ?? ''} onChange={onChange}>
      <Input />
    </TextField>
  ),
  search: ({ value, onChange }) => (
    <SearchField aria-label="Tea" value={value ?? ''} onChange={onChange}>
      <Input />
    </SearchField>
  ),
  number: ({ value, onChange }) => (
    <NumberField aria-label="Cups" value={value ?? NaN} onChange={onChange}>
      <Input />
    </NumberField>
  ),
  date: ({ value, onChange }) => (
    <DateField
      aria-label="Day"
      shouldForceLeadingZeros
      value={value && parseDate(value.toISOString().slice(0, 10))}
      onChange={(day) => onChange(day && day.toDate('UTC'))}
    >
      <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
    </DateField>
  ),
  select: ({ value, onChange }) => (
    <Select aria-label="Tea" value={value ?? ''} onChange={onChange}>
      <Button>
        <SelectValue />
      </Button>
      <Popover>
        <ListBox>
          <ListBoxItem id="">Any</ListBoxItem>
          {teas.map((tea) => (
            <ListBoxItem key={tea} id={tea}>
              {tea}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  ),
});
