import { describe, expect, it } from 'vitest';
import { curvesOf, read, verticesOf } from './support';

describe('a table of points', () => {
  it.each([
    ['commas', '0.5,1\n-2,1200.25\n3,4'],
    ['commas and spaces', ' 0.5 , 1\n-2, 1200.25\n3,  4'],
    ['tabs', '0.5\t1\n-2\t1200.25\n3\t4'],
    ['aligned columns', '  0.5        1\n -2    1200.25\n  3          4  '],
    ['bars', '| x | y |\n|---|---|\n| 0.5 | 1 |\n| -2 | 1200.25 |\n| 3 | 4 |'],
    ['semicolons and decimal commas', 'x;y\n0,5;1\n-2;1200,25\n3;4'],
    ['tabs and decimal commas', '0,5\t1\n-2\t1200,25\n3\t4'],
    ['spaces and decimal commas', '0,5 1\n-2 1200,25\n3 4'],
    ['quoted decimal commas', '"0,5",1\n-2,"1200,25"\n3,4'],
    ['grouped digits', '0.5,1\n-2,"1,200.25"\n3,4'],
    ['digits grouped by points', '0,5;1\n-2;1.200,25\n3;4'],
    ['typographic signs and spaces', '0,5;1\n−2;1\u202f200,25\n3;4'],
    ['exponents', '5E-01,+1.\n-2e0,1.20025e+3\n3,4'],
    ['a delimiter hint', 'sep=;\nx;y\n0,5;1\n-2;1200,25\n3;4'],
    ['title and blank rows', 'Survey, 2nd run\n\nx,y\n0.5,1\n\n,\n-2,1200.25\n3,4\n,,'],
    ['a title with a number', 'Run,7\nx,y\n0.5,1\n-2,1200.25\n3,4'],
    ['a count above the points', '3\n0.5 1\n-2 1200.25\n3 4'],
    ['a row of units', 'x,y\nmm,mm\n0.5,1\n-2,1200.25\n3,4'],
    ['units in the header', 'Y (mm) X (mm)\n1 0.5\n1200.25 -2\n4 3'],
    ['a header in a comment', '# y x\n1 0.5\n# 7 7\n1200.25 -2\n4 3'],
    ['other columns', 'id,posY,name,pos_x\n1,1,"a,b",0.5\n2,1200.25,,-2\n3,4,c,3'],
    ['labels', 'M1,0.5,1\nM2,-2,1200.25\nM3,3,4'],
    ['numbered rows', 'No,a,b\n1,0.5,1\n2,-2,1200.25\n3,3,4'],
    ['latitude first', 'lat,lon\n1,0.5\n1200.25,-2\n4,3'],
    ['empty columns', ',x,y,z,\n,0.5,1,,\n,-2,1200.25,,\n,3,4,,'],
    ['a total', 'name,x,y\na,0.5,1\nb,-2,1200.25\nc,3,4\nTotal,1.5,1205.25'],
  ])('is read with %s', async (_, text) => {
    expect(await verticesOf(text)).toEqual([
      [0.5, 1],
      [-2, 1200.25],
      [3, 4],
    ]);
  });

  it('reads three columns as space', async () => {
    expect((await verticesOf('5,0,1\n2,3,4')).flat()).toEqual([5, 0, 1, 2, 3, 4]);
  });

  it('takes three places after a comma as decimals between semicolons', async () => {
    expect((await verticesOf('1,250;2\n3;4,500')).flat()).toEqual([1.25, 2, 3, 4.5]);
  });

  it('is closed when the last point repeats the first', async () => {
    const [[open], [closed]] = await Promise.all(
      ['0,0\n1,0\n1,1', '0,0\n1,0\n1,1\n0,0'].map(curvesOf),
    );
    expect([open.closed, closed.closed, closed.segments.length]).toEqual([false, true, 3]);
  });

  it('refuses more lines than the library takes points', async () => {
    await expect(read('1,2\n'.repeat(2_000_001))).rejects.toThrow(
      '2000001 lines; the limit is 2000000',
    );
  });

  it('lists the rows and columns that it leaves out', async () => {
    const { skipped, notes } = await read('Survey\nx,y,speed\n0,0,5\n1,1,6\nEnd of data');
    expect(skipped).toEqual(['Line 1: "Survey"', 'Line 5: "End of data"', 'Column "speed"']);
    expect(notes[0]).toBe('Read as an open polyline, with x in column "x", y in column "y".');
  });

  it.each([
    ['x,y\n0,0\n\n1,1O\n2,2', 'Line 4 has "1O" for y; expected a number.'],
    ['0,o\n1,1\n2,2', 'Line 1 has "o" for y'],
    ['"two\nlines"\n0,0\n1,\n2,2', 'Line 4 has nothing for y'],
    ['0,0\n1,1\n5\n2,2', 'Line 3 has nothing for y'],
    ['0,0\n1,1\nNaN,NaN\n2,2', 'Line 3 has "NaN" for x'],
    ['x,y\n#DIV/0!,0\n1,1\n2,2', 'Line 2 has "#DIV/0!" for x'],
    ['0,0\n1,1e999', 'Line 2 has "1e999"; expected a finite number.'],
    ['1,250\t2\n3\t4,500', 'the comma in "1,250" may mark decimals or thousands'],
    ['1,5;2\n3;4.5', 'Line 2 has a decimal point in "4.5" and line 1 a decimal comma in "1,5"'],
    ['1,5,2,5\n3,5,4,5', '4 columns of numbers'],
    ['x,y\n1,5,2,5\n3,5,4,5', 'Line 2 has 4 cells; expected 2.'],
    ['0,0\n1,5,2\n3,4', 'Line 2 has 3 cells; expected 2.'],
    ['1,5,7\n2,6,9\n3,8,8', 'Column 1 may be x or may number the rows'],
    ['x1,y1,x2,y2\n0,0,1,1\n1,1,2,2', 'more than one column for an axis'],
    ['0,0\n1,1\n"2,2\n3,3', 'Line 3 opens a quotation'],
    ['x,y\n1,2', 'expected at least 2'],
  ])('refuses %j with the cause', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});
